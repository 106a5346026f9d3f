namespace HeapLang.Formats;

/// <summary>
/// LEDA's own format: its name, two types, a direction, and then the vertices and the edges, each after their number.
/// </summary>
internal static class LedaReader
{
    public static GraphDraft Read(InputText input)
    {
        var lines = new Lines(input);
        var graph = new GraphDraft(input);
        if (Next(input, ref lines, "its first line") is var first && first is not "LEDA.GRAPH")
        {
            throw input.Error(first, $"expected LEDA.GRAPH, but found {Wording.Quote(first)}");
        }

        Next(input, ref lines, "the type of the vertices");
        Next(input, ref lines, "the type of the edges");

        // Old files give no direction, and are directed.
        ReadOnlySpan<char> line = Next(input, ref lines, "the vertices");
        graph.IsUndirected = line is "-2";
        line = line is "-1" or "-2" ? Next(input, ref lines, "the vertices") : line;
        graph.UseNames(VertexNames.Numbered(input.Count(line, InputLimits.Vertices, "vertices")));
        Dictionary<int, string> labels = [];
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            if (Value(input, Next(input, ref lines, "the last vertex")) is { IsEmpty: false } label)
            {
                labels[vertex] = label.ToString();
            }
        }

        for (int left = input.Count(Next(input, ref lines, "the edges"), InputLimits.Edges, "edges"); left > 0; left--)
        {
            var words = new Words(Next(input, ref lines, "the last edge"));
            graph.Add(input.Index(words.Next(), graph.VertexCount, "a vertex"),
                input.Index(words.Next(), graph.VertexCount, "a vertex"));
            input.Natural(words.Next(), "the number of the reversed edge");
            graph.Weights += Value(input, words.Rest).IsEmpty ? 0 : 1;
        }

        // GraphWin goes on with its layout.
        if (lines.MoveNext() && lines.Current[0] != '#')
        {
            throw input.Error(lines.Current, "there are more edges than promised");
        }

        VertexLabels.Apply(graph, labels);
        return graph;
    }

    private static ReadOnlySpan<char> Next(InputText input, scoped ref Lines lines, string wanted)
    {
        while (lines.MoveNext())
        {
            if (lines.Current[0] != '#')
            {
                return input.Text.AsSpan(input.OffsetOf(lines.Current), lines.Current.Length);
            }
        }

        throw input.ErrorAtEnd($"the file ends before {wanted}");
    }

    private static ReadOnlySpan<char> Value(InputText input, ReadOnlySpan<char> text) =>
        text is ['|', '{', .. var value, '}', '|']
        ? value
        : throw input.Error(text, $"expected a value such as |{{a}}|, but found {Wording.Quote(text)}");
}
