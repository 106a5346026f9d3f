using System.Text.RegularExpressions;

namespace HeapLang.Formats;

/// <summary>
/// Each vertex with its neighbours: <c>a b c</c> as NetworkX and Gephi write it, <c>1: 2 3</c> as House of Graphs and
/// nauty's showg do, or a neighbour to a line, as in LGL and in NetworkX's multi-line form.
/// </summary>
internal static partial class AdjacencyListFormat
{
    public const string Mark = "# adjacency list\n";

    public static void Write(GraphListing graph, TextWriter output)
    {
        output.Write(Mark);
        ILookup<int, int> neighbours = graph.Neighbours(bothWays: false);
        foreach (int vertex in graph.Vertices)
        {
            output.WriteLine(
                string.Join(
                    ' ', neighbours[vertex].Prepend(vertex).Select(each => VertexLabels.Show(graph.Names[each]))));
        }
    }

    /// <summary>Whether the rows have colons after their vertices, or the comments that NetworkX puts first.</summary>
    public static bool IsMarked(Table table) => NetworkXStart().IsMatch(table.Input.Text) || HasColons(table);

    /// <summary>
    /// Whether rows of unequal length list all vertices, each once, and each edge always once or always both ways.
    /// </summary>
    public static bool IsClosed(Table table, bool isDelimited)
    {
        List<Table.Row> rows = table.Sample;
        if (rows.TrueForAll(row => row.Cells.Length == table.Width) || !rows.Exists(row => row.Cells.Length > 2)
            || rows.DistinctBy(row => row[0]).Count() < rows.Count
            || (isDelimited && rows.Exists(row => row.Cells.Contains(""))))
        {
            return false;
        }

        (GraphDraft graph, int listed) = ReadRows(table);
        HashSet<(int, int)> pairs = [.. graph.Pairs];
        int bothWays = pairs.Count(pair => pairs.Contains((pair.Item2, pair.Item1)));
        return listed == graph.VertexCount && pairs.Count == graph.PairCount
            && !pairs.Any(pair => pair.Item1 == pair.Item2) && (bothWays == 0 || bothWays == pairs.Count);
    }

    /// <summary>Whether comments of one word divide the rows, and name what other rows name.</summary>
    public static bool IsLgl(Table table) => table.Input.Text.StartsWith("# ", StringComparison.Ordinal)
        && table.Comments.TrueForAll(comment => comment.Cells.Length == 1)
        && table.Sample.TrueForAll(row => row.Cells.Length == 1 || (row.Cells.Length == 2 && Words.IsReal(row[1])))
        && table.Comments.Skip(1).Any(comment => table.Sample.Exists(row => row[0] == comment[0]));

    public static List<GraphDraft> Read(Table table) => HasColons(table) ? ReadColons(table.Input)
        : table.Sample.Exists(row => row.HasAttributes) ? [ReadMultiLine(table)]
        : [ReadRows(table).Graph];

    public static GraphDraft ReadLgl(InputText input)
    {
        var graph = new GraphDraft(input);
        int? vertex = null;
        foreach (ReadOnlySpan<char> line in new Lines(input))
        {
            var words = new Words(line.TrimStart('#'));
            int named = graph.Vertex(
                words.Next() is { IsEmpty: false } name ? name : throw input.Error(line, "this line names no vertex"));
            if (line[0] == '#')
            {
                vertex = named;
                input.ExpectEnd(ref words, "the vertex");
                continue;
            }

            graph.Add(
                vertex ?? throw input.Error(line, "expected a line such as \"# name\" before the neighbours"), named);
            graph.Weights += input.SkipNumbers(ref words, "the neighbour");
        }

        return graph;
    }

    private static bool HasColons(Table table) => table.Sample.Count > 0 && table.Sample.TrueForAll(row =>
        table.Input.Text.AsSpan(row.Offset..row.End) is var line && (Colon().IsMatch(line) || ShowgTitle().IsMatch(line)
            || (row != table.Sample[0] && line.StartsWith("    "))));

    private static (GraphDraft Graph, int Rows) ReadRows(Table table)
    {
        var graph = new GraphDraft(table.Input);
        int count = 0;
        using TableRows rows = table.RowsFrom(table.Below(table.Input.Options.HasHeader == true ? 1 : 0));
        while (rows.MoveNext())
        {
            if (rows.IsComment)
            {
                continue;
            }

            if (rows.HasAttributes || rows.Label(0).IsEmpty)
            {
                throw table.Input.Error(rows.Offset, "expected a vertex and its neighbours");
            }

            count++;
            int vertex = graph.Vertex(rows.Label(0));
            for (int column = 1; column < rows.Count; column++)
            {
                if (rows.Label(column) is { IsEmpty: false } neighbour)
                {
                    graph.Add(vertex, graph.Vertex(neighbour));
                }
            }
        }

        return (graph, count);
    }

    // A vertex that is listed a second time, after a blank line or a title, starts the next graph.
    private static List<GraphDraft> ReadColons(InputText input)
    {
        List<GraphDraft> graphs = [];
        HashSet<int> listed = [];
        (int? vertex, int lastEnd) = (null, 0);
        foreach (ReadOnlySpan<char> line in new Lines(input))
        {
            int offset = input.OffsetOf(line);
            if (line[0] is '#' or '%' || ShowgTitle().IsMatch(line))
            {
                continue;
            }

            int colon = line.IndexOf(':');
            if (colon > 0)
            {
                ReadOnlySpan<char> label = QuotedText.Read(Words.Trim(line[..colon]));
                bool isApart = input.Text.AsSpan(lastEnd..offset).Count('\n') > 1;
                if (graphs.Count == 0 || (isApart && graphs[^1].LabelOf(0).AsSpan().SequenceEqual(label)))
                {
                    graphs.Add(new GraphDraft(input, offset));
                    listed.Clear();
                }

                vertex = graphs[^1].Vertex(label);
                if (!listed.Add(vertex.Value))
                {
                    throw input.Error(line, $"{Wording.Quote(label)} is listed twice");
                }
            }
            else if (vertex is null || colon == 0 || input.Text[offset - 1] != ' ')
            {
                throw input.Error(line, "expected a vertex and a colon");
            }

            AddNeighbours(graphs[^1], vertex.Value, line[(colon + 1)..].TrimEnd(';').Trim(" []{}"));
            lastEnd = offset + line.Length;
        }

        return graphs;
    }

    private static void AddNeighbours(GraphDraft graph, int vertex, ReadOnlySpan<char> list)
    {
        // With commas between them, labels may hold blanks.
        foreach (Range range in list.Contains(',') ? list.SplitAny(",") : list.SplitAny(" \t"))
        {
            if (Words.Trim(list[range]) is { IsEmpty: false } label)
            {
                graph.Add(vertex, graph.Vertex(label.ContainsAny(":()")
                    ? throw graph.Input.Error(label, $"expected a neighbour, but found {Wording.Quote(label)}")
                    : QuotedText.Read(label)));
            }
        }
    }

    // A row gives a vertex and its number of neighbours, and each of those follows in a row of its own.
    private static GraphDraft ReadMultiLine(Table table)
    {
        InputText input = table.Input;
        var graph = new GraphDraft(input);
        (int vertex, int left) = (0, 0);
        using TableRows rows = table.RowsFrom(0);
        while (rows.MoveNext())
        {
            if (rows.IsComment)
            {
                continue;
            }

            if (rows.Count != (left > 0 ? 1 : 2) || (left == 0 && (!int.TryParse(rows[1], out left) || left < 0)))
            {
                throw input.Error(
                    rows.Offset, left > 0 ? "expected one neighbour" : "expected a vertex and its degree");
            }

            int named = graph.Vertex(rows.Label(0));
            vertex = rows.Count == 2 ? named : vertex;
            if (rows.Count == 1)
            {
                graph.Add(vertex, named);
                left--;
            }
        }

        return left == 0
            ? graph
            : throw input.ErrorAtEnd("the file ends before the last vertex has all its neighbours");
    }

    [GeneratedRegex(@"\A#.*\n# GMT \w{3} \w{3} .*\n# ")]
    private static partial Regex NetworkXStart();

    [GeneratedRegex("""\A\s*("[^"]*"|[^\s:,;"{]+( [^\s:,;"{]+)*?) *:(\s|\z|(?<=\A\s*\d+:)\d+([ ,]\d+)+\s*\z)""")]
    private static partial Regex Colon();

    [GeneratedRegex(@"\AGraph \d+, order \d+\.\s*\z")]
    private static partial Regex ShowgTitle();
}
