namespace HeapLang.Formats;

/// <summary>
/// SteinLib's STP and the form of it that PACE 2018 used. Only the section Graph is read, without its weights.
/// Source: T. Koch, A. Martin and S. Voß, "SteinLib: an updated library on Steiner tree problems in graphs".
/// </summary>
internal static class SteinerReader
{
    public static GraphDraft Read(InputText input)
    {
        GraphDraft? graph = null;
        string? section = null;
        long promised = 0;
        foreach (ReadOnlySpan<char> line in new Lines(input))
        {
            var words = new Words(line.IndexOf('#') is >= 0 and int comment ? line[..comment] : line);
            ReadOnlySpan<char> first = words.Next();
            switch (section, first is "E" ? "E" : first.ToString().ToUpperInvariant())
            {
                case ("GRAPH", ("E" or "A") and var kind) when graph is not null:
                    graph.IsUndirected |= kind == "E";
                    graph.Add(input.Index(words.Next(), graph.VertexCount, "a vertex"),
                        input.Index(words.Next(), graph.VertexCount, "a vertex"));
                    graph.Weights += input.SkipNumbers(ref words, "the two ends of an edge");
                    break;
                case ("GRAPH", "NODES") when graph is null:
                    graph = new GraphDraft(input, input.OffsetOf(line));
                    graph.UseNames(VertexNames.Numbered(input.Count(words.Next(), InputLimits.Vertices, "vertices")));
                    break;
                case ("GRAPH", "EDGES" or "ARCS"):
                    promised += input.Count(words.Next(), InputLimits.Edges, "edges");
                    break;
                case (null, "SECTION"):
                    section = words.Rest.ToString().ToUpperInvariant();
                    input.File.PassOver(section == "GRAPH" ? 0 : 1, $"section, {Wording.Quote(words.Rest)}");
                    break;
                case (not null, "END"):
                    section = null;
                    break;
                case (_, "") or (null, "33D32945" or "EOF") or (not (null or "GRAPH"), _):
                    break;
                default:
                    string expected = section is null
                        ? "SECTION"
                        : graph is null ? "Nodes" : "an edge such as \"E 1 2 5\"";
                    throw input.Error(line, $"expected {expected}, but found {Wording.Quote(first)}");
            }
        }

        if (graph is null || section == "GRAPH")
        {
            throw input.ErrorAtEnd(graph is null ? "the file has no section Graph" : "the section Graph has no END");
        }

        return graph.PairCount == promised ? graph : throw graph.NotAsPromised(promised);
    }
}
