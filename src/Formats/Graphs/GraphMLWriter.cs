namespace HeapLang.Formats;

/// <summary>Writes GraphML whose node ids are the labels.</summary>
internal static class GraphMLWriter
{
    public static void Write(GraphListing graph, TextWriter output)
    {
        output.WriteLine("""<?xml version="1.0" encoding="UTF-8"?>""");
        output.WriteLine("""<graphml xmlns="http://graphml.graphdrawing.org/xmlns">""");
        output.WriteLine($"""  <graph edgedefault="{(graph.IsDirected ? "directed" : "undirected")}">""");
        string[] ids = [.. graph.Vertices.Select(vertex => XmlText.Escape(graph.Names[vertex]))];
        foreach (string id in ids)
        {
            output.WriteLine($"""    <node id="{id}"/>""");
        }

        foreach ((int from, int to) in graph.Pairs)
        {
            output.WriteLine($"""    <edge source="{ids[from]}" target="{ids[to]}"/>""");
        }

        output.WriteLine("  </graph>\n</graphml>");
    }
}
