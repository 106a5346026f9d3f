namespace HeapLang.Drawing;

/// <summary>
/// Draws a forest with each parent centred over its children, and subtrees as close as their contours allow, in
/// O(nodes · depth). Source: Reingold and Tilford, "Tidier drawings of trees" (1981).
/// </summary>
internal sealed class TreeLayout
{
    private const int MostWideLeavesInRow = 10;

    private static readonly Gaps RoomyGaps = new(Siblings: 8, LeastLevel: 18, MostLevel: 160);
    private static readonly Gaps TightGaps = new(Siblings: 4, LeastLevel: 11, MostLevel: 45);

    private readonly Gaps _gaps;
    private readonly Node[] _nodes;
    private readonly Box[] _outlines;
    private readonly ILookup<int, int> _children;

    // Relative to the parent at first, and to the page in the end.
    private readonly double[] _across;

    private TreeLayout(Node[] nodes, Box[] outlines, IReadOnlyList<Link> links)
    {
        (_nodes, _outlines) = (nodes, outlines);
        _gaps = nodes is [{ IsTight: true }, ..] ? TightGaps : RoomyGaps;
        _children = links.ToLookup(link => link.To, link => link.From);
        _across = new double[nodes.Length];
    }

    /// <summary>
    /// Places the nodes, with links of straight pieces. A forest too large for a page gets tight nodes, and grows
    /// downwards, to the right or as an outline, whole or folded into columns, whichever comes nearest to fitting.
    /// </summary>
    public static Layout Place(Node[] nodes, IReadOnlyList<Link> links, Page page)
    {
        // Many wide boxes take far less room one below another.
        int leaves = nodes.Length - links.DistinctBy(link => link.To).Count();
        bool hasWideLeaves =
            leaves > MostWideLeavesInRow && Node.Outlines(nodes).Average(box => box.Size.X - box.Size.Y) >= 15;
        Layout roomy = hasWideLeaves && Array.TrueForAll(nodes, node => node.Overhang == 0)
            ? Rightwards(nodes, links)
            : Downwards(nodes, Node.Outlines(nodes), links);
        if (page.Holds(roomy.Size))
        {
            return roomy;
        }

        Node[] tight = [.. nodes.Select(node => node with { IsTight = true })];
        Layout[] whole = [Downwards(tight, Node.Outlines(tight), links), Rightwards(tight, links)];
        Layout outline = OutlineLayout.Place(tight, links);

        // Of those that fit, the first is the simplest.
        return whole.Concat(whole.SelectMany(ColumnFolding.Folds)).Append(outline).Concat(ColumnFolding.Folds(outline))
            .MinBy(layout => Math.Max(page.Slack, page.Excess(layout.Size)))!;
    }

    private static Layout Rightwards(Node[] nodes, IReadOnlyList<Link> links)
    {
        (_, Box[] outlines, Point[][] routes) = Downwards(nodes, [.. Node.Outlines(nodes).Select(Turn)], links);
        return new(nodes, [.. outlines.Select(Turn)], [.. routes.Select(route => route.Select(Turn).ToArray())]);
    }

    private static Point Turn(Point point) => point.Turned;

    private static Box Turn(Box box) => box with { Centre = Turn(box.Centre), Size = Turn(box.Size) };

    private static Layout Downwards(Node[] nodes, Box[] outlines, IReadOnlyList<Link> links)
    {
        var layout = new TreeLayout(nodes, outlines, links);
        List<int[]> levels = [];
        int[] roots = [.. Enumerable.Range(0, nodes.Length).Except(links.Select(link => link.From))];
        for (int[] level = roots; level.Length > 0; level = [.. level.SelectMany(node => layout._children[node])])
        {
            levels.Add(level);
        }

        layout.Spread(levels, roots);
        double[] levelEnds = layout.Stack(levels);
        Point[][] routes = [.. links.Select(link => Route(outlines[link.From], outlines[link.To], levelEnds[link.To]))];
        return new Layout(nodes, outlines, routes);
    }

    // A line between the centres of wide boxes could cross their neighbours, so it joins their facing sides.
    // Beside a deeper neighbour it also runs straight down to the end of the parent's level.
    private static Point[] Route(Box child, Box parent, double levelEnd)
    {
        Point start = child.IsDisc ? child.Centre : child.Centre - new Point(0, child.Size.Y / 2);
        Point end = parent.IsDisc ? parent.Centre : parent.Centre + new Point(0, parent.Size.Y / 2);
        if (levelEnd > parent.TopLeft.Y + parent.Size.Y + 6)
        {
            return [child.Centre with { Y = child.TopLeft.Y }, end with { Y = levelEnd },
                end with { Y = parent.TopLeft.Y + parent.Size.Y }];
        }

        // A flat link meets a disc at 45 degrees, clear of the remark beside it.
        Point reach = end - start;
        Point direction = (reach with { X = Math.Clamp(reach.X, -Math.Abs(reach.Y), Math.Abs(reach.Y)) }).Unit;
        return [start + (direction * (child.IsDisc ? child.Radius : 0)),
            end - (direction * (parent.IsDisc ? parent.Radius : 0))];
    }

    private void Spread(List<int[]> levels, int[] roots)
    {
        Dictionary<int, List<Extent>> contours = [];
        foreach (int node in levels.AsEnumerable().Reverse().SelectMany(level => level))
        {
            double half = _outlines[node].Size.X / 2;
            contours[node] =
                [new(-half, half + _nodes[node].Overhang), .. PackSideBySide([.. _children[node]], contours)];
        }

        PackSideBySide(roots, contours);
    }

    // Places subtrees around zero, and gives the contour of them all.
    private IEnumerable<Extent> PackSideBySide(int[] subtrees, Dictionary<int, List<Extent>> contours)
    {
        List<Extent> packed = [];
        foreach (int subtree in subtrees)
        {
            List<Extent> contour = contours[subtree];
            contours.Remove(subtree);
            double shift = packed.Zip(contour, (left, right) => left.Right + _gaps.Siblings - right.Left)
                .DefaultIfEmpty().Max();
            _across[subtree] = shift;
            foreach ((int depth, Extent level) in contour.Index())
            {
                if (depth < packed.Count)
                {
                    packed[depth] = packed[depth] with { Right = level.Right + shift };
                }
                else
                {
                    packed.Add(level.Shifted(shift));
                }
            }
        }

        double middle = subtrees.Length == 0 ? 0 : _across[subtrees[^1]] / 2;
        Array.ForEach(subtrees, subtree => _across[subtree] -= middle);
        return packed.Select(level => level.Shifted(-middle));
    }

    // Gives, for each node, the height at which its level ends.
    private double[] Stack(List<int[]> levels)
    {
        double[] levelEnds = new double[_nodes.Length];
        double top = 0;
        foreach (int[] level in levels)
        {
            double height = level.Max(node => _outlines[node].Size.Y);
            double reach = 0;
            foreach (int node in level)
            {
                _outlines[node] =
                    _outlines[node] with { Centre = new Point(_across[node], top + (_outlines[node].Size.Y / 2)) };
                levelEnds[node] = top + height;
                foreach (int child in _children[node])
                {
                    reach = Math.Max(reach, Math.Abs(_across[child]));
                    _across[child] += _across[node];
                }
            }

            // A flat link would graze the nodes beside its ends.
            top += height + Math.Clamp(reach / 5, _gaps.LeastLevel, _gaps.MostLevel);
        }

        return levelEnds;
    }

    private readonly record struct Gaps(double Siblings, double LeastLevel, double MostLevel);

    /// <summary>What one level of a subtree takes up. A contour has one for each level.</summary>
    private readonly record struct Extent(double Left, double Right)
    {
        public Extent Shifted(double distance) => new(Left + distance, Right + distance);
    }
}
