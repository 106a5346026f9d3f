namespace HeapLang.Formats;

/// <summary>One pair to a row, separated by blanks, tabs, commas or semicolons.</summary>
/// <param name="table">The rows.</param>
/// <param name="isDelimited">Whether the file is known to be a table such as CSV.</param>
/// <param name="isDeclared">Whether the extension or an option says that it is an edge list.</param>
internal sealed class EdgeListFormat(Table table, bool isDelimited, bool isDeclared)
{
    private const string VertexComment = "# vertex ";

    private readonly GraphDraft _graph = new(table.Input);
    private readonly bool _hasSides = KonectHeader.IsBipartite(table.Input.Text);
    private bool _areReals;

    public static void Write(GraphListing graph, TextWriter output)
    {
        output.WriteLine(graph.IsDirected ? "# child parent" : "# source target");
        foreach ((int from, int to) in graph.Pairs)
        {
            output.WriteLine($"{VertexLabels.Show(graph.Names[from])} {VertexLabels.Show(graph.Names[to])}");
        }

        foreach (int vertex in graph.IsolatedVertices())
        {
            output.WriteLine(VertexComment + QuotedText.Write(graph.Names[vertex]));
        }
    }

    public static void WriteTable(GraphListing graph, CsvWriter output)
    {
        string Cell(int vertex) => VertexLabels.IsWholeReal(graph.Names[vertex])
            ? $"\"{Cells.Guard(graph.Names[vertex])}\""
            : CsvWriter.Text(graph.Names[vertex]);
        output.Row(graph.IsDirected ? ["child", "parent"] : ["source", "target"]);
        foreach ((int from, int to) in graph.Pairs)
        {
            output.Row(Cell(from), Cell(to));
        }

        foreach (int vertex in graph.IsolatedVertices())
        {
            output.Row(Cell(vertex), "");
        }
    }

    public GraphDraft Read()
    {
        CountsRow? counts = table.Input.Options.Columns is null && EdgeColumns.HasUsualHeader(table)
            ? null
            : CountsRow.Find(table, isDeclared);
        EdgeColumns columns = counts is null || table.Input.Options.Columns is not null
            ? EdgeColumns.Find(table, isDelimited, isDeclared)
            : new EdgeColumns(0, 0, 1);
        columns = counts is null ? columns : columns with { FirstRow = counts.Rows, Header = null };
        _areReals = WholeLabels.AreIn(table.Sample[columns.FirstRow..], columns.From, columns.To);
        Note(columns, counts);
        ReadRows(columns);
        counts?.Complete(_graph);
        return _graph;
    }

    private void Note(EdgeColumns columns, CountsRow? counts)
    {
        InputFile file = table.Input.File;
        table.Note(columns.Header, counts is null ? columns.FirstRow : 0);
        file.Note("read", $"columns {columns.From + 1} and {columns.To + 1}"
            + (counts is null ? "" : ", below the numbers of vertices and edges")
            + (_areReals ? ", with 2.0 as 2" : "")
            + (_hasSides ? ", as the two sides L and R" : ""));
        file.PassOver(table.Width - 2, "other column");
    }

    private void ReadRows(EdgeColumns columns)
    {
        int start = table.Below(columns.FirstRow);
        int end = Footer.EndOfData(table, start, last => last.Count > 2 && last[columns.To].IsEmpty);
        int? width = table.Separator == ' ' ? null
            : columns.Header is { } header && columns.AreNamed ? header.Cells.Length
            : Math.Max(Math.Max(2, table.Width), columns.Header?.Cells.Length ?? 0);
        bool hasLinks = !isDelimited && columns.To == columns.From + 2
            && EdgeColumns.AreLinks(table.Sample[columns.FirstRow..]);
        int comments = 0;
        using TableRows rows = table.RowsFrom(start);
        while (rows.MoveNext() && rows.Offset < end)
        {
            if (!rows.IsComment)
            {
                CheckWidth(rows, width ??= rows.Count);
                ReadPair(rows, columns, hasLinks);
            }
            else if (rows.Raw.StartsWith(VertexComment + '"'))
            {
                _graph.Vertex(QuotedText.Read(rows.Raw[VertexComment.Length..]));
            }
            else
            {
                comments++;
            }
        }

        table.Input.File.PassOver(comments, "comment");
    }

    private void ReadPair(TableRows rows, EdgeColumns columns, bool hasLinks)
    {
        ReadOnlySpan<char> first = rows.Label(columns.From);
        ReadOnlySpan<char> second = rows.Label(columns.To);

        // Under a header, a row whose second cell is there but empty is an isolated vertex.
        if (first.IsEmpty || (second.IsEmpty && !(isDelimited && columns.FirstRow > 0 && rows.Holds(columns.To))))
        {
            throw table.Input.Error(
                rows.OffsetOf(first.IsEmpty ? columns.From : columns.To), "an end of this edge is missing",
                first.IsEmpty ? null : "if each row is a vertex and its neighbours, pass format: \"adjlist\"");
        }

        int from = Vertex(rows, columns.From, first, 'L');
        if (hasLinks)
        {
            ReadOnlySpan<char> link = rows[columns.From + 1];
            _graph.AddLink(from, PrintedLiterals.LinkLength(link) == link.Length ? link : throw table.Input.Error(
                rows.OffsetOf(columns.From + 1), $"expected a link such as --, but found {Wording.Quote(link)}"),
                Vertex(rows, columns.To, second, 'R'));
        }
        else if (!second.IsEmpty)
        {
            _graph.Add(from, Vertex(rows, columns.To, second, 'R'));
        }
    }

    private int Vertex(TableRows rows, int column, ReadOnlySpan<char> label, char side)
    {
        if (label is [.., < '0' or > 'z' or ':' or ';'] && !isDelimited && !rows.IsQuoted(column) && IsDebris(label))
        {
            throw table.Input.Error(rows.OffsetOf(column), $"{Wording.Quote(label)} does not look like a label",
                "if it is one, put it in quotes");
        }

        label = _areReals && !rows.IsQuoted(column) && WholeLabels.Whole(label) is { IsEmpty: false } whole
            ? whole
            : label;
        return _graph.Vertex(_hasSides ? $"{side}{label}" : isDelimited ? Cells.Unguard(label) : label);
    }

    // What is left of a list, a link or a shortened printout that was split as if it were a row of labels.
    private bool IsDebris(ReadOnlySpan<char> label) => label is "..." ? table.IndexHeader is not null
        : label is [.., ',' or ':' or ';'] or "->" or "<-" or "<->"
            || label.Count('(') != label.Count(')') || label.Count('{') != label.Count('}');

    private void CheckWidth(TableRows rows, int width)
    {
        if (rows.Count > width || (rows.Count < width && rows.Count > 1 && table.Separator == ' '))
        {
            throw table.Input.Ask(
                rows.Offset, $"this row has {DisplayText.Counted(rows.Count, "cell")}, but the first has {width}",
                "a row holds one edge, with a label that has blanks in quotes; "
                    + "if each row is a vertex and its neighbours, pass format: \"adjlist\"");
        }
    }
}
