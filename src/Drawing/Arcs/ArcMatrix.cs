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
    private Point _cell;
    private Point _corner;

    public ArcMatrix(Lineup lineup, (int Child, int Parent)[] arcs, (int Child, int Parent)[] covers)
    {
        _lineup = lineup;
        _rows = [.. Enumerable.Range(0, lineup.Count).Select(row => new Cell[row])];
        Fill(arcs, Cell.Implied);
        Fill(covers, Cell.Covering);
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
    public void AddTo(Scene scene, Page page)
    {
        (Point corner, Point size) = scene.Frame();
        _corner = corner + new Point(Scene.Margin, size.Y + Scene.Margin);
        Cell[] shades = [.. _rows.SelectMany(row => row).Where(cell => cell != Cell.Empty).Distinct().Order()];
        DiagonalLabels labels = SizeCells(page, taken: size.Y + ((Key(shades, page).Count + 2) * KeyLine));
        AddKey(scene, Key(shades, page));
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

        labels.AddTo(scene, [.. Enumerable.Range(0, _rows.Length).Select(row => At(row + 0.5, row + 1))]);
    }

    // Shrinking the whole comes before rows that are lower than their labels.
    private DiagonalLabels SizeCells(Page page, double taken)
    {
        double Fitting(Page room) =>
            Math.Min(LargestCell, Math.Min(0.8 * room.Height, room.Height - taken) / _rows.Length);
        Page room = Fitting(page) < DiagonalLabels.LineHeight ? page.Stretched : page;
        var labels = new DiagonalLabels(_lineup, areStaggered: Fitting(room) < DiagonalLabels.LineHeight);
        double height = Math.Max(Fitting(room), DiagonalLabels.LineHeight / 2);
        _cell = new Point(Math.Clamp((room.Inner - labels.Reach) / _rows.Length, NarrowestCell, height), height);
        return labels;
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

    // The lines of the key, some with the shade that they explain.
    private List<(string Text, Cell Shade)> Key(Cell[] shades, Page page)
    {
        string order = "the order runs down the diagonal"
            + (_lineup.Elements is null ? "" : ", as position: element")
            + (_lineup.Values is null ? "" : ", with each value in brackets");
        string[] notes = [order, "a filled cell is an arc from the vertex of its row to the vertex of its column"];
        return
        [
            .. notes.SelectMany(note => Lettering.Wrapped(note, Lettering.Small, page.Inner))
                .Select(line => (line, Cell.Empty)),
            .. shades.Select(shade => (Meaning(shade, _rows.Sum(row => row.AsSpan().Count(shade))), shade)),
        ];
    }

    private void AddKey(Scene scene, List<(string Text, Cell Shade)> lines)
    {
        foreach ((int index, (string text, Cell shade)) in lines.Index())
        {
            Point start = At(_rows.Length, 0) + new Point(0, KeyLine * (index + 1));
            Point indent = new(shade == Cell.Empty ? 0 : KeyLine, 0);
            scene.Shapes.Add(new Caption(start + indent, text, Lettering.Small, Palette.Soft, Anchor.Start));
            if (shade != Cell.Empty)
            {
                scene.Shapes.Add(new Box(start + new Point(4, 0), new Point(8, 8), 0, Colour(shade), null));
            }
        }
    }

    private static string Meaning(Cell shade, int count) => shade switch
    {
        Cell.Covering => DisplayText.Counted(count, "covering arc"),
        Cell.Implied => $"{DisplayText.Counted(count, "arc")} implied by others",
        _ => $"{DisplayText.Counted(count, "arc")} the other way, from column to row",
    };
}
