namespace HeapLang.Tool.Interactive;

/// <summary>Draws a tree, one node to a line. Of a large one it draws the top, and counts the rest.</summary>
internal sealed class TreeDrawing
{
    private readonly Func<int, string> _label;

    // The nodes level by level, so that the children of each stand together and the top of the tree comes first.
    private readonly List<(int Node, int Parent)> _levels;
    private readonly int[] _sizes;
    private readonly int _shown;

    private TreeDrawing(int root, IEnumerable<(int A, int B)> edges, Func<int, string> label, int mostNodes)
    {
        ILookup<int, int> neighbours = edges.SelectMany(edge => new[] { edge, (A: edge.B, B: edge.A) })
            .ToLookup(arc => arc.A, arc => arc.B);
        (_label, _levels) = (label, [(root, -1)]);
        HashSet<int> seen = [root];
        for (int place = 0; place < _levels.Count; place++)
        {
            foreach (int child in neighbours[_levels[place].Node].Where(seen.Add))
            {
                _levels.Add((child, place));
            }
        }

        _sizes = new int[_levels.Count];
        for (int place = _levels.Count - 1; place > 0; place--)
        {
            _sizes[_levels[place].Parent] += _sizes[place] + 1;
        }

        _shown = Math.Min(_levels.Count, mostNodes);
    }

    /// <summary>The lines of the tree that the edges, in either direction, hang from the root.</summary>
    public static IEnumerable<string> Lines(
        int root, IEnumerable<(int A, int B)> edges, Func<int, string> label, int mostNodes) =>
        new TreeDrawing(root, edges, label, mostNodes).Draw(0, "", "");

    // The depth of this recursion is at most the number of nodes shown.
    private IEnumerable<string> Draw(int place, string branch, string trunk)
    {
        int[] children = [.. Enumerable.Range(0, _shown).Where(child => _levels[child].Parent == place)];
        int hidden = _sizes[place] - children.Sum(child => _sizes[child] + 1);
        string line = branch + _label(_levels[place].Node) + (hidden > 0 ? $"  … {hidden:#,0} more below" : "");
        return children
            .SelectMany(child => child == children[^1]
                ? Draw(child, trunk + "└─ ", trunk + "   ")
                : Draw(child, trunk + "├─ ", trunk + "│  "))
            .Prepend(line);
    }
}
