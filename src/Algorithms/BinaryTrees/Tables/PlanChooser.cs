using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.BinaryTrees.Search;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>
/// Holds the cheapest plan yet for a graph. The first comes from a quick decomposition, unless one was given. Where the
/// tables promise to be costly, better decompositions are tried under shuffled labels, as those of one width can
/// differ widely in cost.
/// </summary>
internal sealed class PlanChooser(CapacityGraph graph, Effort effort)
{
    // In steps of the tables: what decomposing costs for each vertex, and how many times that a try must stand to save.
    private const long StepsForVertex = 2000;
    private const double LeastReturn = 8;
    private const int MostTries = 32;
    private const int WidestHopeful = StateLayout.MostTerminals + 5;

    private readonly SearchDice _dice = new();
    private JoinPlan? _best;
    private int _tries;
    private int _quickWidth;
    private long _unfinishedWork;

    public JoinPlan Best => _best ??= new JoinPlan(graph, graph.Ranks ?? QuickRanks(), effort);

    /// <summary>The steps that the best plan is expected to take.</summary>
    public double Cost => Math.Max(Best.Cost, _unfinishedWork);

    /// <summary>Whether the graph is so wide that a better decomposition would seldom make the tables fit.</summary>
    public bool SeemsHopeless => !Best.Fits && _quickWidth > WidestHopeful;

    /// <summary>Notes that the best plan takes more than so many steps, whatever its estimate.</summary>
    public void NoteUnfinished(long work) => _unfinishedWork = Math.Max(_unfinishedWork, work);

    /// <summary>Tries as many decompositions as tables of up to <paramref name="work"/> steps are worth.</summary>
    public void Improve(double work)
    {
        while (graph.Ranks is null && IsWorthAnotherTry(work))
        {
            int[] labels = [.. Enumerable.Range(0, graph.VertexCount)];
            if (_tries++ > 0)
            {
                _dice.Shuffle(labels);
            }

            effort.Spend(StepRates.SearchStepsInTableStep * StepsForVertex * graph.VertexCount);
            IEnumerable<(int U, int V)> edges = Enumerable.Range(0, graph.EdgeCount).Select(graph.EndsOf);
            var shuffled = new Graph(labels.Length, edges.Select(edge => (labels[edge.U], labels[edge.V])));
            int[] ranksByLabel = RanksOf(Treewidth.Decompose(shuffled, effort.Budget));
            var plan = new JoinPlan(graph, ranksByLabel.Pick(labels), effort);
            (_best, _unfinishedWork) = plan.Cost < Cost || !Best.Fits ? (plan, 0) : (Best, _unfinishedWork);
        }
    }

    private bool IsWorthAnotherTry(double work)
    {
        double worthSaving = (1 + (_tries * LeastReturn)) * StepsForVertex * graph.VertexCount;
        return Best.Fits ? _tries < MostTries && Math.Min(Cost, work) >= worthSaving : _tries == 0;
    }

    private int[] QuickRanks()
    {
        TreeDecomposition quick = Treewidth.DecomposeQuickly(graph.ToGraph(), effort.Budget);
        _quickWidth = quick.Width;
        return RanksOf(quick);
    }

    private int[] RanksOf(TreeDecomposition decomposition) =>
        EliminationRanks.Of(decomposition, graph.VertexCount, effort);
}
