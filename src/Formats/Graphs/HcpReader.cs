namespace HeapLang.Formats;

/// <summary>
/// TSPLIB's files of the type HCP, with a list of edges or of neighbours. Source: G. Reinelt, "TSPLIB 95".
/// </summary>
internal static class HcpReader
{
    public static GraphDraft Read(InputText input)
    {
        var lines = new Lines(input);
        (GraphDraft graph, bool hasLists) = ReadHeader(input, ref lines);

        // The first end of an edge, or the vertex whose neighbours are being listed. A list ends with -1, as do all.
        int? from = null;
        bool hasEnded = false;
        while (lines.MoveNext() && lines.Current is not "EOF")
        {
            if (lines.Current.StartsWith("FIXED_EDGES"))
            {
                input.File.PassOver("the fixed edges, which repeat some of the others");
                break;
            }

            for (var words = new Words(lines.Current); words.Next() is { IsEmpty: false } word;)
            {
                if (hasEnded || (word is "-1" && from is not null && !hasLists))
                {
                    throw input.Error(
                        word, hasEnded ? "the edges have ended before this" : "an end of this edge is missing");
                }

                int? vertex = word is "-1" ? null : input.Index(word, graph.VertexCount, "a vertex");
                if (from is int first && vertex is int second)
                {
                    graph.Add(first, second);
                }

                hasEnded = from is null && vertex is null;
                from = from is null ? vertex : hasLists && vertex is not null ? from : null;
            }
        }

        return from is null && (hasEnded || lines.Current is "EOF")
            ? graph
            : throw input.ErrorAtEnd("the edges do not end with -1", "the file may have been cut short");
    }

    private static (GraphDraft, bool HasLists) ReadHeader(InputText input, ref Lines lines)
    {
        GraphDraft? graph = null;
        bool hasLists = false;
        while (lines.MoveNext())
        {
            ReadOnlySpan<char> line = lines.Current;
            int colon = line.IndexOf(':') is >= 0 and int found ? found : line.Length;
            ReadOnlySpan<char> value = Words.Trim(line[colon..].TrimStart(':'));
            switch (Words.Trim(line[..colon]))
            {
                case "NAME" or "COMMENT":
                case "TYPE" when value is "HCP":
                    break;
                case "TYPE":
                    throw input.Error(
                        value, $"this TSPLIB file has the type {Wording.Quote(value)}, and only HCP lists edges");
                case "DIMENSION":
                    graph = new GraphDraft(input) { IsUndirected = true };
                    graph.UseNames(VertexNames.Numbered(input.Count(value, InputLimits.Vertices, "vertices")));
                    break;
                case "EDGE_DATA_FORMAT" when value is "EDGE_LIST" or "ADJ_LIST":
                    hasLists = value is "ADJ_LIST";
                    break;
                case "EDGE_DATA_SECTION":
                    return (graph ?? throw input.Error(line, "the edges come before DIMENSION"), hasLists);
                default:
                    throw input.Error(line, $"unexpected {Wording.Quote(line)} in the header");
            }
        }

        throw input.ErrorAtEnd("the file has no EDGE_DATA_SECTION");
    }
}
