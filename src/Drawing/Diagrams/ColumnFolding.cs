namespace HeapLang.Drawing;

/// <summary>
/// Cuts a tall layout of straight links across, and sets the pieces side by side as columns. A link that is cut runs
/// on from the foot of one column, up the gutter, to the head of the next.
/// </summary>
internal sealed class ColumnFolding
{
    private const int MostColumns = 12;
    private const int MostCutLinks = 5;
    private const double Track = 4;
    private const double Gutter = (MostCutLinks + 1) * Track;

    // How far a cut may move from its even place to spare one link.
    private const double CostOfCutLink = 30;

    private readonly Layout _layout;
    private readonly Cut[] _cuts;
    private readonly Point[] _shifts;
    private readonly double[] _rightEdges;

    private ColumnFolding(Layout layout, double top, Cut[] cuts)
    {
        (_layout, _cuts) = (layout, cuts);
        _shifts = new Point[cuts.Length + 1];
        _rightEdges = new double[cuts.Length + 1];
        ILookup<int, Point> contents = layout.Points.ToLookup(ColumnOf);
        double left = 0;
        for (int column = 0; column <= cuts.Length; column++)
        {
            IEnumerable<double> crossings = cuts[Math.Max(0, column - 1)..Math.Min(column + 1, cuts.Length)]
                .SelectMany(cut => cut.Crossings);
            double[] across = [.. contents[column].Select(point => point.X).Concat(crossings)];
            _shifts[column] = new Point(left - across.Min(), column == 0 ? -top : -cuts[column - 1].Height);
            _rightEdges[column] = across.Max() + _shifts[column].X;
            left = _rightEdges[column] + Gutter;
        }
    }

    /// <summary>The layout in two columns, in three, and so on, as far as it has places to be cut.</summary>
    public static IEnumerable<Layout> Folds(Layout layout)
    {
        Cut[] possible = [.. GapsBetween(layout.Outlines)
            .Select(height => new Cut(height, [.. Crossings(layout, height).Take(MostCutLinks + 1).Order()]))
            .Where(cut => cut.Crossings.Length <= MostCutLinks)];
        double top = layout.Outlines.Min(box => box.TopLeft.Y);
        double height = layout.Outlines.Max(box => box.TopLeft.Y + box.Size.Y) - top;
        Cut Near(double even) =>
            possible.MinBy(cut => Math.Abs(cut.Height - even) + (CostOfCutLink * cut.Crossings.Length))!;
        for (int columns = 2; columns <= Math.Min(MostColumns, possible.Length + 1); columns++)
        {
            IEnumerable<double> even = Enumerable.Range(1, columns - 1).Select(cut => top + (height * cut / columns));
            Cut[] cuts = [.. even.Select(Near).Distinct()];
            yield return new ColumnFolding(layout, top, cuts).Fold();
        }
    }

    private static IEnumerable<double> GapsBetween(Box[] outlines)
    {
        double filledTo = outlines.Min(box => box.TopLeft.Y);
        foreach (Box box in outlines.OrderBy(box => box.TopLeft.Y))
        {
            if (box.TopLeft.Y > filledTo + 1)
            {
                yield return (filledTo + box.TopLeft.Y) / 2;
            }

            filledTo = Math.Max(filledTo, box.TopLeft.Y + box.Size.Y);
        }
    }

    private static IEnumerable<double> Crossings(Layout layout, double height) => layout.Routes
        .SelectMany(route => route.Zip(route.Skip(1), (from, to) => Crossing(from, to, height)))
        .OfType<double>();

    private static double? Crossing(Point from, Point to, double height) => from.Y < height == to.Y < height
        ? null
        : from.X + ((to.X - from.X) * (height - from.Y) / (to.Y - from.Y));

    private int ColumnOf(Point point) => _cuts.Count(cut => cut.Height <= point.Y);

    private Point Moved(Point point) => point + _shifts[ColumnOf(point)];

    private Layout Fold() => _layout with
    {
        Outlines = [.. _layout.Outlines.Select(box => box with { Centre = Moved(box.Centre) })],
        Routes = [.. _layout.Routes.Select(route =>
            route.Zip(route.Skip(1), Continuation).SelectMany(points => points).Prepend(Moved(route[0])).ToArray())],
    };

    // The corners that take a straight piece from its start to its end, which is the last of them.
    private IEnumerable<Point> Continuation(Point from, Point to)
    {
        IEnumerable<Point> detours = _cuts.Index().SelectMany(each =>
            Crossing(from, to, each.Item.Height) is double across ? Detour(each.Index, across) : []);
        return (from.Y < to.Y ? detours : detours.Reverse()).Append(Moved(to));
    }

    // The tracks nest at the foot and again at the head, so the links of one cut do not cross.
    private Point[] Detour(int column, double across)
    {
        Cut cut = _cuts[column];
        int fromLeft = cut.Crossings.Count(other => other < across) + 1;
        int fromRight = cut.Crossings.Length + 1 - fromLeft;
        Point foot = new Point(across, cut.Height) + _shifts[column];
        Point head = new Point(across, cut.Height) + _shifts[column + 1];
        double below = foot.Y + (Track * fromRight);
        double above = head.Y - (Track * fromLeft);
        double gutter = _rightEdges[column] + (Track * fromRight);
        return [foot, new(foot.X, below), new(gutter, below), new(gutter, above), new(head.X, above), head];
    }

    /// <summary>A height that passes between the nodes, and where links cross it, from left to right.</summary>
    private sealed record Cut(double Height, double[] Crossings);
}
