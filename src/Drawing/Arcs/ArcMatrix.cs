using HeapLang.Formats;

namespace HeapLang.Drawing;

/// <summary>
/// Every arc as a cell of a triangular matrix, with the vertices down its diagonal. The cell of a pair is in the row
/// of the later vertex and the column of the earlier one, and its shade tells which way the arc goes.
/// </summary>
internal sealed class ArcMatrix
{
    private const double LargestCell = 14;
    private const double NarrowestCell = 2.5;
    private const int CellsPerGuide = 5;
    private const double KeyLine = 13;

    private readonly Lineup _lineup;
    private readonly Cell[][] _rows;
    private readonly DiagonalLabels _labels;
    private readonly Point _cell;
    private Point _corner;

    public ArcMatrix(Lineup lineup, (int Child, int Parent)[] arcs, (int Child, int Parent)[] covers)
    {
        _lineup = lineup;
        _rows = [.. Enumerable.Range(0, lineup.Count).Select(row => new Cell[row])];
        Fill(arcs, Cell.Implied);
        Fill(covers, Cell.Covering);

        double fitting = Math.Min(LargestCell, 0.8 * Page.Height / lineup.Count);
        bool areStaggered = fitting < DiagonalLabels.LineHeight;
        _labels = new DiagonalLabels(lineup, areStaggered);
        double height = Math.Max(fitting, DiagonalLabels.LineHeight / 2);
        double width = (Page.Width - (2 * Scene.Margin) - _labels.Reach) / lineup.Count;
        _cell = new Point(Math.Clamp(width, NarrowestCell, height), height);
    }

    private enum Cell : byte
    {
        Empty,
        Covering,
        Implied,

        /// <summary>The child stands before its parent.</summary>
        Forward,
    }

    /// <summary>Adds the matrix and its key under everything so far.</summary>
    public void AddTo(Scene scene)
    {
        (Point corner, Point size) = scene.Frame();
        _corner = corner + new Point(Scene.Margin, size.Y + Scene.Margin);
        Cell[] shades = [.. _rows.SelectMany(row => row).Where(cell => cell != Cell.Empty).Distinct().Order()];
        AddKey(scene, shades);
        for (int row = 0; row < _rows.Length; row++)
        {
            Array.ForEach(shades, shade => scene.AddSegments(Runs(row, shade), new Pen(Colour(shade), _cell.Y)));
        }

        AddGrid(scene);
        Array.ForEach(_lineup.Marks, mark => AddMark(scene, mark));
        foreach ((int position, Node node) in _lineup.Nodes.Index())
        {
            int fill = node.Role == Role.Marked ? Palette.Vermilion : Palette.White;
            scene.Shapes.Add(new Box(Middle(position, position), _cell, 0, fill, new Pen(Palette.Soft, 0.5)));
        }

        _labels.AddTo(scene, [.. Enumerable.Range(0, _rows.Length).Select(row => At(row + 0.5, row + 1))]);
    }

    private void Fill((int Child, int Parent)[] arcs, Cell shade)
    {
        foreach ((int child, int parent) in arcs)
        {
            _rows[Math.Max(child, parent)][Math.Min(child, parent)] = child > parent ? shade : Cell.Forward;
        }
    }

    private Point At(double row, double column) => _corner + new Point(column * _cell.X, row * _cell.Y);

    private Point Middle(int row, int column) => At(row + 0.5, column + 0.5);

    private int Colour(Cell shade) => (shade, _lineup.Background) switch
    {
        (Cell.Forward, _) => Palette.Ink,
        (Cell.Covering, Role.Plain) => Palette.Blue,
        (Cell.Covering, _) => Palette.Slate,
        (_, Role.Plain) => Palette.LightBlue,
        _ => Palette.LightGrey,
    };

    // Neighbouring cells of one shade are one stroke, as high as the row, which spares TeX's memory.
    private List<(Point, Point)> Runs(int row, Cell shade)
    {
        List<(Point, Point)> runs = [];
        Cell[] cells = _rows[row];
        int end = 0;
        while (Array.IndexOf(cells, shade, end) is >= 0 and int start)
        {
            end = Array.FindIndex(cells, start, cell => cell != shade) is >= 0 and int other ? other : cells.Length;
            runs.Add((At(row + 0.5, start), At(row + 0.5, end)));
        }

        return runs;
    }

    private void AddGrid(Scene scene)
    {
        int count = _rows.Length;
        (Point, Point)[] Lines(int index) => [(At(index, 0), At(index, index)), (At(index, index), At(count, index))];
        ILookup<bool, int> isGuide =
            Enumerable.Range(0, count + 1).ToLookup(index => index % CellsPerGuide == 0 || index == count);
        scene.AddSegments([.. isGuide[false].SelectMany(Lines)], new Pen(Palette.Faint, 0.4));
        scene.AddSegments([.. isGuide[true].SelectMany(Lines)], new Pen(Palette.Grey, 0.5));
    }

    // A marked arc runs along the row of its cell and up the column, so that both of its ends can be found.
    private void AddMark(Scene scene, Link mark)
    {
        (int row, int column) = (Math.Max(mark.From, mark.To), Math.Min(mark.From, mark.To));
        Point middle = Middle(row, column);
        Pen pen = Palette.Line(mark.Role) with { Width = 1 };
        scene.Shapes.Add(new Stroke([Middle(row, row), middle, Middle(column, column)], pen));
        int fill = mark.Role == Role.Missing ? Palette.White : Palette.Vermilion;
        scene.Shapes.Add(new Box(middle, _cell, 0, fill, pen with { IsDashed = false }));
    }

    private void AddKey(Scene scene, Cell[] shades)
    {
        double top = At(_rows.Length, 0).Y;
        void AddLine(string text, double indent = 0)
        {
            top += KeyLine;
            var place = new Point(_corner.X + indent, top);
            scene.Shapes.Add(new Caption(place, text, Lettering.Small, Palette.Soft, Anchor.Start));
        }

        AddLine("the order runs down the diagonal" + (_lineup.Values is null ? "" : ", with each value in brackets"));
        AddLine("a filled cell is an arc from the vertex of its row to the vertex of its column");
        foreach (Cell shade in shades)
        {
            AddLine(Meaning(shade, _rows.Sum(row => row.AsSpan().Count(shade))), indent: KeyLine);
            scene.Shapes.Add(new Box(new Point(_corner.X + 4, top), new Point(8, 8), 0, Colour(shade), null));
        }
    }

    private static string Meaning(Cell shade, int count) => shade switch
    {
        Cell.Covering => DisplayText.Counted(count, "covering arc"),
        Cell.Implied => $"{DisplayText.Counted(count, "arc")} implied by others",
        _ => $"{DisplayText.Counted(count, "arc")} the other way, from column to row",
    };
}
