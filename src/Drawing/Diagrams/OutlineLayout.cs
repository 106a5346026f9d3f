namespace HeapLang.Drawing;

/// <summary>
/// Draws a forest with one node to a line, like a listing of folders. A line runs down from each node to its largest
/// subtree, and the others branch off it to the right. So no node is indented more than log₂ n times. O(n log n).
/// </summary>
internal static class OutlineLayout
{
    private const double Trunk = 7;
    private const double Indent = 14;
    private const double Gap = 6;

    public static Layout Place(Node[] nodes, IReadOnlyList<Link> links)
    {
        ILookup<int, int> children = links.ToLookup(link => link.To, link => link.From);
        int[] roots = [.. Enumerable.Range(0, nodes.Length).Except(links.Select(link => link.From))];
        int[] sizes = SubtreeSizes(roots, children, nodes.Length);
        Box[] outlines = Node.Outlines(nodes);
        var waiting = new Stack<(int Node, double Left)>(roots.Reverse().Select(root => (root, 0.0)));
        for (double top = 0; waiting.TryPop(out (int Node, double Left) next); top += outlines[next.Node].Size.Y + Gap)
        {
            Box outline = outlines[next.Node];
            outlines[next.Node] = outline with { Centre = new Point(next.Left, top) + (outline.Size * 0.5) };
            IEnumerable<int> largestFirst = children[next.Node].Reverse().OrderByDescending(child => sizes[child]);
            foreach ((int rank, int child) in largestFirst.Index())
            {
                waiting.Push((child, next.Left + (rank == 0 ? 0 : Indent)));
            }
        }

        return new Layout(nodes, outlines, [.. links.Select(link => Route(outlines[link.From], outlines[link.To]))]);
    }

    private static Point[] Route(Box child, Box parent)
    {
        Point end = parent.TopLeft + new Point(Trunk, parent.Size.Y);
        return child.TopLeft.X < end.X
            ? [end with { Y = child.TopLeft.Y }, end]
            : [child.TopLeft with { Y = child.Centre.Y }, end with { Y = child.Centre.Y }, end];
    }

    private static int[] SubtreeSizes(int[] roots, ILookup<int, int> children, int count)
    {
        List<int> downwards = [.. roots];
        for (int next = 0; next < downwards.Count; next++)
        {
            downwards.AddRange(children[downwards[next]]);
        }

        int[] sizes = new int[count];
        foreach (int node in downwards.AsEnumerable().Reverse())
        {
            sizes[node] = 1 + children[node].Sum(child => sizes[child]);
        }

        return sizes;
    }
}
