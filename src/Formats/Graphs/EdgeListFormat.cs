namespace HeapLang.Formats;

/// <summary>One pair to a row, parted by blanks, tabs, commas or semicolons. Further columns are passed over.</summary>
internal static class EdgeListFormat
{
    private const string VertexComment = "# vertex ";

    public static GraphDraft Read(InputText input, FileFormat format)
    {
        var table = new Table(input, format);
        bool isDelimited = format is FileFormat.Csv or FileFormat.Tsv;
        var header = EdgeListHeader.Find(table, isDelimited);
        RefuseMatrix(table, header);
        int start = header.FirstRow == 0
            ? 0
            : table.Sample.ElementAtOrDefault(header.FirstRow)?.Offset ?? input.Text.Length;
        int? width = table.Separator == ' ' ? null : header.Width;
        var graph = new GraphDraft(input);
        using TableRows rows = table.RowsFrom(start);
        while (rows.MoveNext())
        {
            if (!rows.IsComment)
            {
                CheckWidth(table, rows, width ??= table.Separator == ' ' ? rows.Count : Math.Max(2, table.Width));
                ReadPair(graph, rows, header, isDelimited);
            }
            else if (rows.Raw.StartsWith(VertexComment + '"'))
            {
                graph.Vertex(QuotedText.Read(rows.Raw[VertexComment.Length..]));
            }
        }

        return graph;
    }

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
        output.Row(graph.IsDirected ? ["child", "parent"] : ["source", "target"]);
        foreach ((int from, int to) in graph.Pairs)
        {
            output.Row(CsvWriter.Text(graph.Names[from]), CsvWriter.Text(graph.Names[to]));
        }

        foreach (int vertex in graph.IsolatedVertices())
        {
            output.Row(CsvWriter.Text(graph.Names[vertex]), "");
        }
    }

    private static void ReadPair(GraphDraft graph, TableRows rows, EdgeListHeader header, bool isDelimited)
    {
        int to = rows.Count == 3 && !isDelimited && rows[1] is "--" or "->" ? 2 : header.To;
        ReadOnlySpan<char> first = rows.Label(header.From);
        ReadOnlySpan<char> second = rows.Label(to);

        // Under a header, a row whose second cell is there but empty is an isolated vertex.
        if (first.IsEmpty || (second.IsEmpty && !(isDelimited && header.FirstRow > 0 && rows.Holds(to))))
        {
            throw graph.Input.Error(rows.OffsetOf(first.IsEmpty ? header.From : to), "an end of this edge is missing");
        }

        int from = graph.Vertex(isDelimited ? Cells.Unguard(first) : first);
        if (!second.IsEmpty)
        {
            graph.Add(from, graph.Vertex(isDelimited ? Cells.Unguard(second) : second));
        }
    }

    private static void CheckWidth(Table table, TableRows rows, int width)
    {
        if (rows.Count > width || (rows.Count < width && rows.Count > 1 && table.Separator == ' '))
        {
            throw table.Input.Error(
                rows.Offset, $"this row has {DisplayText.Counted(rows.Count, "cell")}, but the first has {width}",
                "a row holds one edge; put a label with blanks in quotes, or pass separator: or skip:");
        }
    }

    private static void RefuseMatrix(Table table, EdgeListHeader header)
    {
        List<Table.Row> rows = table.Sample[header.FirstRow..];
        if (header.Width is not null || table.Width < 3 || rows.Count < 3)
        {
            return;
        }

        // The first column of a matrix may hold labels, but three columns are more likely edges with weights.
        int labelColumns = table.Width > 3 ? 1 : 0;
        if (rows.SelectMany(row => row.Cells.Skip(labelColumns)).All(cell => cell is "0" or "1" or "0.0" or "1.0"))
        {
            throw table.Input.Error(rows[0].Offset, "this looks like an adjacency matrix, not a list of edges",
                "save it as an edge list, or in Matrix Market form");
        }

        if (table.Width > 3)
        {
            table.Input.Warn(
                rows[0].Offset, $"only the first two of the {table.Width} columns were read, as the ends of an edge");
        }
    }
}
