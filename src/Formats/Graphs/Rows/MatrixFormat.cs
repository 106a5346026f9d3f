namespace HeapLang.Formats;

/// <summary>
/// Adjacency matrices: an entry other than 0 in row i and column j is a pair from i to j. Labels may stand above the
/// columns, before the rows, or both. Matrices without labels may follow one another, as in House of Graphs.
/// </summary>
internal sealed class MatrixFormat(Table table)
{
    public const string Mark = "# adjacency matrix\n";

    /// <summary>The most vertices whose matrix is within the limit on the size of a file.</summary>
    public const int MostVertices = 20_000;

    private readonly int _margin = table.Sample.Count > 0 && table.IndexHeader is null ? table.Margin : 0;
    private readonly List<string> _rowLabels = [];
    private string[]? _headings;
    private bool _hasRowLabels;

    private InputText Input => table.Input;

    public static void Write(GraphListing graph, TextWriter output)
    {
        var numbers = new VertexNumbering(graph.Names);
        int[] order = numbers.LosesLabels
            ? [.. graph.Vertices]
            : [.. graph.Vertices.OrderBy(vertex => numbers[vertex])];
        string Label(int vertex) => QuotedText.Write(graph.Names[vertex]);
        output.Write(Mark);
        if (numbers.LosesLabels)
        {
            output.WriteLine(string.Join(' ', order.Select(Label).Prepend("\"\"")));
        }

        ILookup<int, int> neighbours = graph.Neighbours(bothWays: !graph.IsDirected);
        char[] row = new char[Math.Max(0, (2 * order.Length) - 1)];
        foreach (int vertex in order)
        {
            for (int place = 0; place < row.Length; place++)
            {
                row[place] = place % 2 == 0 ? '0' : ' ';
            }

            foreach (int neighbour in neighbours[vertex])
            {
                row[2 * (numbers.LosesLabels ? neighbour : numbers[neighbour] - 1)] = '1';
            }

            output.Write(numbers.LosesLabels ? $"{Label(vertex)} " : "");
            output.WriteLine(row);
        }
    }

    /// <summary>A matrix that is a list of rows, each in brackets.</summary>
    public static GraphDraft OfLists(InputText input, Literal rows)
    {
        var graph = new GraphDraft(input, rows.Offset);
        int size = rows.Count;
        graph.UseNames(VertexNames.Numbered(size));
        foreach ((int from, Literal row) in rows.ToArray().Index())
        {
            int to = row.Expect(LiteralKind.List, "a row of the matrix").Count == size
                ? 0
                : throw NotSquare(input, row.Offset, size, row.Count);
            foreach (Literal entry in row)
            {
                AddEntry(graph, from, to++, MatrixShape.IsEdge(entry.Text) ?? throw entry.Unexpected("a number"));
            }
        }

        graph.DropLoops();
        return graph;
    }

    public List<GraphDraft> Read()
    {
        bool isLabelled = MatrixShape.IsLabelled(table)
            || Input.Text.StartsWith(Mark + "\"\"", StringComparison.Ordinal);
        bool isHeaded = isLabelled || MatrixShape.HasHeadings(table);
        _hasRowLabels = isLabelled || MatrixShape.HasRowLabels(table);
        int titles = isLabelled ? table.TitleCount : 0;
        using TableRows rows = table.RowsFrom(table.Below(titles));
        if (isHeaded && NextRow(rows))
        {
            int corner = _hasRowLabels && (rows.Count >= table.Width || rows[_margin].IsEmpty) ? 1 : 0;
            _headings = [.. Enumerable.Range(0, rows.Count).Skip(_margin + corner).Select(cell => LabelIn(rows, cell))];
        }

        table.Note(isHeaded ? table.Sample.ElementAtOrDefault(titles) : null, titles);
        List<GraphDraft> graphs = [];
        while (NextRow(rows))
        {
            graphs.Add(ReadMatrix(rows, mayBeFollowed: !isHeaded && !_hasRowLabels));
        }

        return graphs.Count == 0 && _headings is null ? [new GraphDraft(Input)]
            : graphs.Count == 0 ? throw NotSquare(Input, 0, 0, _headings!.Length)
            : graphs;
    }

    private static bool NextRow(TableRows rows)
    {
        while (rows.MoveNext())
        {
            if (!rows.IsComment)
            {
                return true;
            }
        }

        return false;
    }

    private static void AddEntry(GraphDraft graph, int from, int to, bool isEdge)
    {
        if (isEdge)
        {
            graph.Add(from, to);
        }
    }

    private static InputException NotSquare(InputText input, int offset, long rows, int columns) => input.Error(
        offset, $"this looks like an adjacency matrix, but it is {rows} by {columns}, and not square",
        "an incidence matrix, or one of two sides, is not read; write its edges instead");

    private string LabelIn(TableRows rows, int column) =>
        (table.Separator == ' ' ? rows.Label(column) : Cells.Unguard(rows.Label(column))).ToString();

    private GraphDraft ReadMatrix(TableRows rows, bool mayBeFollowed)
    {
        var graph = new GraphDraft(Input, rows.Offset);
        int left = _margin + (_hasRowLabels ? 1 : 0);
        bool areBits = rows.Count == 1 && left == 0 && rows[0].Length > 1 && !rows[0].ContainsAnyExcept('0', '1');
        int size = _headings?.Length ?? (areBits ? rows[0].Length : rows.Count - left);
        graph.UseNames(VertexNames.Numbered(size));
        for (int from = 0; from < size; from++)
        {
            if (from > 0 && !NextRow(rows))
            {
                throw NotSquare(Input, graph.Offset, from, size);
            }

            ReadRow(graph, rows, from, left, areBits);
        }

        // Two matrices have a blank line between them.
        ReadOnlySpan<char> after = Input.Text.AsSpan(rows.End);
        if (after.TrimStart() is [not ('#' or '%'), ..] next && !next.Trim("\n\t ,;").IsEmpty
            && !(mayBeFollowed && after[..^next.Length].Count('\n') > (table.Separator == ' ' ? 0 : 1)))
        {
            throw NotSquare(Input, graph.Offset, size + 1 + next.TrimEnd().Count('\n'), size);
        }

        if (_headings is not null || _hasRowLabels)
        {
            Label(graph);
        }

        graph.DropLoops();
        return graph;
    }

    private void ReadRow(GraphDraft graph, TableRows rows, int from, int left, bool areBits)
    {
        // In a spreadsheet, a matrix with labels may leave its zeros out.
        bool mayHaveGaps = _headings is not null && _hasRowLabels && table.Separator != ' ';
        int length = areBits ? rows.Raw.Length : rows.Count - left;
        if (length > graph.VertexCount || (length < graph.VertexCount && !mayHaveGaps))
        {
            throw Input.Error(
                rows.Offset, $"this row has {length} entries, but the matrix has {graph.VertexCount} columns");
        }

        if (_hasRowLabels)
        {
            _rowLabels.Add(LabelIn(rows, _margin));
        }

        ReadOnlySpan<char> bits = areBits ? rows.Raw : [];
        for (int to = 0; to < length; to++)
        {
            Input.Poll();
            ReadOnlySpan<char> entry = areBits ? bits.Slice(to, 1) : rows[left + to];
            bool? isEdge = entry.IsEmpty && mayHaveGaps ? false : MatrixShape.IsEdge(entry);
            AddEntry(graph, from, to, isEdge ?? throw Input.Error(
                rows.OffsetOf(areBits ? 0 : left + to), $"expected a number, but found {Wording.Quote(entry)}"));
        }
    }

    // R heads columns that have no names with V1 or [,1], and such rows with 1 or [1,].
    private void Label(GraphDraft graph)
    {
        static bool AreMadeUp(IEnumerable<string>? labels, Func<int, string> spell) =>
            labels?.Index().All(label => label.Item == spell(label.Index + 1)) ?? true;
        bool hasOwnHeadings = !AreMadeUp(_headings, place => $"V{place}")
            && !AreMadeUp(_headings, place => $"[,{place}]");
        bool hasOwnRowLabels = !AreMadeUp(_rowLabels, place => $"[{place},]")
            && !(hasOwnHeadings && Cells.CountUp(_rowLabels) && _rowLabels.Except(_headings!).Any());
        IEnumerable<string> labels = hasOwnRowLabels ? _rowLabels : hasOwnHeadings || !_hasRowLabels ? _headings! : [];
        if (!labels.Any())
        {
            return;
        }

        VertexNames names = VertexLabels.FromAttribute(labels.Index().ToDictionary(), graph.VertexCount)
            ?? throw Input.Error(graph.Offset, "two vertices of the matrix have the same label");
        graph.UseNames(names);
        if (hasOwnRowLabels && hasOwnHeadings)
        {
            int[] vertexOfColumn = Array.ConvertAll(_headings!, names.IndexOf);
            graph.RenumberHeads(vertexOfColumn.Contains(-1) || vertexOfColumn.Distinct().Count() < names.Count
                ? throw Input.Error(graph.Offset, "the rows and the columns of the matrix have different labels")
                : vertexOfColumn);
        }
    }
}
