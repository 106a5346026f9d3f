namespace HeapLang.Formats;

/// <summary>Writes DOT whose node names are the labels, so that it can be read back.</summary>
internal static class DotWriter
{
    /// <summary>
    /// Writes a graph. Each callback may give attributes, such as <c>color=red</c>, or an empty string.
    /// </summary>
    public static void Write(
        GraphListing graph, TextWriter output, string settings = "",
        Func<int, string>? vertexStyle = null, Func<int, int, string>? pairStyle = null)
    {
        output.WriteLine(graph.IsDirected ? "digraph {\n  rankdir=BT;" : "graph {");
        output.Write(settings);
        foreach (int vertex in graph.Vertices)
        {
            string label = graph.Names[vertex];

            // Graphviz would show "&amp;" in a name as "&", and treats a name that starts with "%" as none.
            bool needsLabel = label.Contains('&', StringComparison.Ordinal) || label.StartsWith('%');
            string style = $"{(needsLabel ? Label(label) : "")} {vertexStyle?.Invoke(vertex)}";
            output.WriteLine($"  {Name(label)}{Attributes(style)};");
        }

        string join = graph.IsDirected ? "->" : "--";
        foreach ((int from, int to) in graph.Pairs)
        {
            string style = Attributes(pairStyle?.Invoke(from, to));
            output.WriteLine($"  {Name(graph.Names[from])} {join} {Name(graph.Names[to])}{style};");
        }

        output.WriteLine("}");
    }

    /// <summary>The attribute that makes a node show this text.</summary>
    public static string Label(string text, string attribute = "label") =>
        $"{attribute}={Quote(text.Replace("&", "&amp;", StringComparison.Ordinal))}";

    private static string Name(string label) => VertexNames.SpellsNumber(label) ? label : Quote(label);

    private static string Quote(string text) =>
        $"\"{text.Replace(@"\", @"\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";

    private static string Attributes(string? list) => string.IsNullOrWhiteSpace(list) ? "" : $" [{list.Trim()}]";
}
