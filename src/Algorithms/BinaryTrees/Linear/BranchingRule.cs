namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>
/// Picks what to branch on: the fractional choice whose two ways promise to lower the bound most, judged by what they
/// did before (pseudocosts). Until a choice has been tried, a root counts for most and an edge for least.
/// </summary>
internal sealed class BranchingRule(TreeColumns columns)
{
    private const double LeastDoubt = 1e-4;
    private const double RootStake = 100;
    private const double LinkStake = 0.1;

    // How many tries the first guess is worth.
    private const double TrustInGuess = 0.3;

    private readonly Choice[] _links = LinksOf(columns);
    private readonly Dictionary<(Choice, bool IsTaken), (double Sum, int Count)> _drops = [];
    private (double Sum, int Count) _allDrops = (1, 1);

    /// <summary>Learns how far the bound fell when a decision changed a share by so much.</summary>
    public void Note((Choice, bool IsTaken) decision, double change, double drop)
    {
        double rate = Math.Max(0, drop) / Math.Max(change, 0.05);
        (double sum, int count) = _drops.GetValueOrDefault(decision);
        _drops[decision] = (sum + rate, count + 1);
        _allDrops = (_allDrops.Sum + rate, _allDrops.Count + 1);
    }

    /// <summary>Null when the solution is whole.</summary>
    public Choice? MostDoubtful(TreeShares shares, Dictionary<Choice, bool> decided)
    {
        (Choice? best, double most) = (null, 0);
        for (int index = 0; index < columns.VertexCount + _links.Length; index++)
        {
            bool isVertex = index < columns.VertexCount;
            Choice choice = isVertex ? new Choice(TreeColumns.Vertex(index)) : _links[index - columns.VertexCount];
            double share = choice.ShareIn(shares);
            if (share is > LeastDoubt and < 1 - LeastDoubt && !decided.ContainsKey(choice))
            {
                double stake = isVertex ? StakeOf(index, shares) : LinkStake;
                double promise = share * Rate((choice, false), stake) * (1 - share) * Rate((choice, true), stake);
                (best, most) = promise > most ? (choice, promise) : (best, most);
            }
        }

        return best;
    }

    /// <summary>An arc or edge that is not decided, for when the solution shows nothing to branch on.</summary>
    public Choice? AnyOpen(TreeShares shares, Dictionary<Choice, bool> decided) => _links
        .Where(link => !decided.ContainsKey(link) && !Array.TrueForAll(link.Columns, columns.IsRuledOut))
        .Cast<Choice?>()
        .MaxBy(link => link!.Value.ShareIn(shares));

    private static Choice[] LinksOf(TreeColumns columns) =>
    [
        .. Enumerable.Range(0, columns.Problem.Arcs.Length)
            .Where(arc => columns.Arc(arc) > columns.Opposite(arc))
            .Select(columns.Link),
    ];

    private double StakeOf(int vertex, TreeShares shares) =>
        Math.Log2(1.2 + columns.ArcsDown(vertex).Length) / 2
        * (shares.OfRoot(vertex) > 0.99 * shares.OfVertex(vertex) ? RootStake : 1);

    private double Rate((Choice, bool IsTaken) decision, double stake)
    {
        (double sum, int count) = _drops.GetValueOrDefault(decision);
        return (sum + (TrustInGuess * stake * _allDrops.Sum / _allDrops.Count)) / (count + TrustInGuess);
    }
}
