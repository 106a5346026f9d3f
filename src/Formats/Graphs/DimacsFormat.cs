namespace HeapLang.Formats;

/// <summary>
/// DIMACS (<c>p edge</c>, <c>p sp</c> and the like) and PACE's <c>p tw</c>, which share the extension .gr.
/// </summary>
internal static class DimacsFormat
{
    public static GraphDraft Read(InputText input)
    {
        var labels = new LabelComments(input);
        Header? header = null;
        foreach (ReadOnlySpan<char> line in new Lines(input))
        {
            var words = new Words(line);
            ReadOnlySpan<char> first = words.Next();
            if (IsComment(line))
            {
                labels.Read(words.Rest);
            }
            else if (first is "p" or "P")
            {
                header = header is null ? ReadHeader(input, line) : throw input.Error(line, "a second p line");
            }
            else
            {
                if (header is null && first is "e" or "a")
                {
                    return ReadWithoutHeader(input);
                }

                ReadEntry(header?.Graph ?? throw MissingHeader(input, line), first, ref words);
            }
        }

        CheckCount(header ?? throw input.ErrorAtEnd("the file has no header such as \"p tw 5 4\""));
        labels.ApplyTo(header.Graph);
        return header.Graph;
    }

    public static bool IsComment(ReadOnlySpan<char> line) => line[0] is 'c' or 'C' or '#' or '%';

    public static void Write(GraphListing graph, TextWriter output, bool asPace)
    {
        (string problem, string before, string after) =
            asPace ? ("tw", "", "") : graph.IsDirected ? ("sp", "a ", " 1") : ("edge", "e ", "");
        var numbers = new VertexNumbering(graph.Names);
        output.WriteLine($"p {problem} {graph.Names.Count} {graph.PairCount}");
        numbers.WriteComments(output, 'c');
        foreach ((int from, int to) in graph.Pairs)
        {
            output.WriteLine($"{before}{numbers[from]} {numbers[to]}{after}");
        }
    }

    // The vertices are then those that the edges name.
    private static GraphDraft ReadWithoutHeader(InputText input)
    {
        var graph = new GraphDraft(input);
        foreach (ReadOnlySpan<char> line in new Lines(input))
        {
            var words = new Words(line);
            if (IsComment(line))
            {
                continue;
            }

            if (words.Next() is not ("e" or "a"))
            {
                throw input.Error(line, $"expected an edge such as \"e 1 2\", but found {Wording.Quote(line)}");
            }

            graph.Add(graph.Vertex($"{input.Natural(words.Next(), "a vertex")}"),
                graph.Vertex($"{input.Natural(words.Next(), "a vertex")}"));
            graph.Weights += input.SkipNumbers(ref words, "the two ends of an edge");
        }

        return graph;
    }

    private static Header ReadHeader(InputText input, ReadOnlySpan<char> line)
    {
        var words = new Words(line[1..]);
        ReadOnlySpan<char> problem = words.Next();
        if (problem is "cnf" or "wcnf" or "hs" || problem.IsEmpty || !char.IsLetter(problem[0]))
        {
            throw input.Error(problem, "this is not the header of a graph, such as \"p tw 5 4\" or \"p edge 5 4\"");
        }

        var graph = new GraphDraft(input, input.OffsetOf(line));
        graph.UseNames(VertexNames.Numbered(input.Count(words.Next(), InputLimits.Vertices, "vertices")));
        int edges = input.Count(words.Next(), InputLimits.Edges, "edges");
        input.ExpectEnd(ref words, "the numbers of vertices and edges");
        return new Header(graph, edges, IsPace: problem is "tw");
    }

    private static void ReadEntry(GraphDraft graph, ReadOnlySpan<char> first, ref Words words)
    {
        // These lines give weights, coordinates and parameters.
        if (first is "n" or "v" or "d" or "x")
        {
            return;
        }

        InputText input = graph.Input;
        bool mayHaveWeights = first is "e" or "a" or "E" or "A";
        int from = input.Index(mayHaveWeights ? words.Next() : first, graph.VertexCount, "a vertex");
        graph.Add(from, input.Index(words.Next(), graph.VertexCount, "a vertex"));
        if (mayHaveWeights)
        {
            graph.Weights += words.Rest.IsEmpty ? 0 : 1;
        }
        else
        {
            input.ExpectEnd(ref words, "the two ends of an edge");
        }
    }

    // Of the DIMACS files that list each edge both ways, some count lines and some count edges. Others count twice.
    private static void CheckCount(Header header)
    {
        (GraphDraft graph, int claimed, bool isPace) = header;
        int found = graph.PairCount;
        if (found != claimed && (isPace || (found != 2 * claimed && 2 * found != claimed)))
        {
            throw graph.NotAsPromised(claimed);
        }

        if (found < claimed)
        {
            graph.Input.Warn(graph.Offset, "the header counts each edge twice, or half of the edges are missing");
        }
    }

    private static InputException MissingHeader(InputText input, ReadOnlySpan<char> line) => input.Error(
        line, $"expected a header such as \"p tw 5 4\" before {Wording.Quote(line)}",
        line.StartsWith("s td") ? "this is a decomposition: read it with read_decomposition"
            : char.IsAsciiDigit(line[0]) ? "for a file of bare pairs, pass format: \"edgelist\""
            : null);

    private sealed record Header(GraphDraft Graph, int Edges, bool IsPace);
}
