using System.Text.Json;
using HeapLang.Algorithms;

namespace HeapLang.Formats;

/// <summary>
/// Reads graphs and decompositions as <c>--json</c> prints them, and the node-link form of networkx and D3.
/// </summary>
internal static class JsonGraphReader
{
    /// <summary>One object, one to a line, or an array of them.</summary>
    public static List<GraphDraft> ReadGraphs(InputText input)
    {
        List<GraphDraft> graphs = [];
        var json = new JsonCursor(input);
        while (json.Next())
        {
            if (json.Kind != JsonTokenType.StartArray)
            {
                graphs.Add(ReadGraph(input, ref json));
                continue;
            }

            while (json.NextItem())
            {
                graphs.Add(ReadGraph(input, ref json));
            }
        }

        return graphs;
    }

    public static LabelledDecomposition ReadDecomposition(InputText input)
    {
        var json = new JsonCursor(input);
        var names = new VertexNames.Builder();
        List<List<int>>? bags = null;
        List<(int A, int B)> edges = [];
        json.Next();
        json.Expect(JsonTokenType.StartObject, "an object with \"bags\" and \"edges\"");
        while (json.NextField() is { } field)
        {
            bags = field == "bags" ? ReadBags(ref json, names) : bags;
            edges = field == "edges" ? ReadBagPairs(ref json) : edges;
            json.SkipValue();
        }

        int count = bags?.Count ?? throw json.Error("the object has no field \"bags\"");
        if (edges.Exists(edge => Math.Max(edge.A, edge.B) >= count))
        {
            throw json.Error($"an edge names a bag past the last one, which is {count}");
        }

        return json.Next()
            ? throw json.Unexpected("the end of the file")
            : new LabelledDecomposition(new TreeDecomposition(bags, edges), names.Build());
    }

    private static GraphDraft ReadGraph(InputText input, ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartObject, "an object with \"vertices\" and \"edges\"");
        var graph = new GraphDraft(input, json.RoughOffset);
        var nodes = new DeclaredNodes(graph);
        (bool hasVertices, bool hasEdges) = (false, false);
        while (json.NextField()?.Trim().ToLowerInvariant() is { } field)
        {
            if (field is "vertices" or "nodes")
            {
                hasVertices = true;
                ReadVertices(ref json, nodes);
            }
            else if (field is "edges" or "links" or "arcs")
            {
                hasEdges = true;
                ReadEdges(ref json, nodes, graph);
            }
            else
            {
                graph.IsUndirected |= field == "directed" && json.Kind == JsonTokenType.False;
                json.SkipValue();
            }
        }

        if (!hasEdges)
        {
            throw json.Error("the object has no field \"edges\"");
        }

        return hasVertices && nodes.FirstUndeclared() is int place
            ? throw json.ErrorAt(place, "an end of this edge is not among the vertices")
            : graph;
    }

    private static void ReadVertices(ref JsonCursor json, DeclaredNodes nodes)
    {
        json.Expect(JsonTokenType.StartArray, "an array of vertices");
        while (json.NextItem())
        {
            string label = json.Kind == JsonTokenType.StartObject ? ReadFields(ref json, "id")[0] : json.Label();
            _ = nodes.Declare(label) ?? throw json.Error($"the vertex {Wording.Quote(label)} is listed twice");
        }
    }

    private static void ReadEdges(ref JsonCursor json, DeclaredNodes nodes, GraphDraft graph)
    {
        json.Expect(JsonTokenType.StartArray, "an array of edges");
        while (json.NextItem())
        {
            int place = json.RoughOffset;
            string[] ends = json.Kind == JsonTokenType.StartObject
                ? ReadFields(ref json, "source", "target")
                : ReadPair(ref json);
            graph.Add(nodes.Mention(ends[0], place), nodes.Mention(ends[1], place));
        }
    }

    private static string[] ReadFields(ref JsonCursor json, params string[] wanted)
    {
        string[] values = new string[wanted.Length];
        while (json.NextField() is { } field)
        {
            if (Array.IndexOf(wanted, field) is >= 0 and int index)
            {
                values[index] = json.Label();
            }

            json.SkipValue();
        }

        return Array.IndexOf(values, null) is >= 0 and int missing
            ? throw json.Error($"the object has no field \"{wanted[missing]}\"")
            : values;
    }

    private static string[] ReadPair(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartArray, "a pair");
        json.Next();
        string first = json.Label();
        json.Next();
        string second = json.Label();
        json.Next();
        json.Expect(JsonTokenType.EndArray, "the end of the pair");
        return [first, second];
    }

    private static List<List<int>> ReadBags(ref JsonCursor json, VertexNames.Builder names)
    {
        List<List<int>> bags = [];
        json.Expect(JsonTokenType.StartArray, "an array of bags");
        while (json.NextItem())
        {
            json.Expect(JsonTokenType.StartArray, "a bag, as an array of vertices");
            bags.Add([]);
            while (json.NextItem())
            {
                bags[^1].Add(names.Add(json.Label()));
            }
        }

        return bags;
    }

    private static List<(int, int)> ReadBagPairs(ref JsonCursor json)
    {
        List<(int, int)> edges = [];
        json.Expect(JsonTokenType.StartArray, "an array of edges");
        while (json.NextItem())
        {
            string[] ends = ReadPair(ref json);
            edges.Add(int.TryParse(ends[0], out int a) && int.TryParse(ends[1], out int b) && Math.Min(a, b) >= 1
                ? (a - 1, b - 1)
                : throw json.Error("an edge is a pair of positions in \"bags\", counted from 1"));
        }

        return edges;
    }
}
