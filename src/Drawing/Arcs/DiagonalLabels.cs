namespace HeapLang.Drawing;

/// <summary>
/// The name and the value of each vertex, right of its cell on the diagonal of a matrix. Where rows are lower than a
/// line of text, every second label stands further out, on a leader that passes between its neighbours.
/// </summary>
internal sealed class DiagonalLabels(Lineup lineup, bool areStaggered)
{
    /// <summary>The room that a label needs from top to bottom.</summary>
    public const double LineHeight = 11;

    private const double Gap = 3;

    private static readonly Pen LeaderPen = new(Palette.Grey, 0.4);

    /// <summary>The most that the labels can reach to the right of the diagonal.</summary>
    public double Reach => (areStaggered ? 2 : 1) * (Enumerable.Range(0, lineup.Count).Max(Width) + (3 * Gap));

    /// <summary>Adds the labels, given the middle of the right side of each cell on the diagonal.</summary>
    public void AddTo(Scene scene, Point[] sides)
    {
        // A staggered label is higher than its row, so it must also clear the next cell.
        double Near(int position) => sides[areStaggered ? Math.Min(position + 1, sides.Length - 1) : position].X;
        double EndOfNear(int position) => position < sides.Length ? Near(position) + Gap + Width(position) : 0;
        double Far(int position) => Math.Max(EndOfNear(position - 1), EndOfNear(position + 1)) + Gap;
        Point[] starts = [.. sides.Select((side, position) =>
            side with { X = areStaggered && position % 2 == 1 ? Far(position) : Near(position) })];
        scene.AddSegments(areStaggered ? [.. sides.Zip(starts)] : [], LeaderPen);
        scene.Shapes.AddRange(starts.Select((start, position) => Label(position, start + new Point(Gap, 0))));
    }

    private string Text(int position) => lineup.Nodes[position].Lines[0]
        + (lineup.Elements is { } elements ? $": {elements[position]}" : "")
        + (lineup.Values is { } values ? $" ({values[position]})" : "");

    private double Width(int position) => Lettering.Width(Text(position), Lettering.Small);

    private Caption Label(int position, Point place)
    {
        Role role = lineup.Nodes[position].Role;
        int colour = role == Role.Marked ? Palette.Vermilion : Palette.Text(role);
        return new Caption(place, Text(position), Lettering.Small, colour, Anchor.Start);
    }
}
