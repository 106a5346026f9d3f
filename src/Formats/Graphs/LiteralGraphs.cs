using System.Globalization;
using static HeapLang.Formats.LiteralKind;

namespace HeapLang.Formats;

/// <summary>
/// The shapes that a graph takes as an object in JSON or a dict in Python: lists of vertices and edges, as
/// <c>--json</c>, NetworkX, D3 and Cytoscape write them; each vertex with its neighbours; and the tables of pandas.
/// </summary>
internal sealed class LiteralGraphs(InputText input)
{
    private static readonly string[] EdgeFields = ["edges", "links", "arcs"];
    private static readonly string[] VertexFields = ["vertices", "nodes"];

    /// <summary>The graphs in the values at the top of a file: one, one to a line, or a list of them.</summary>
    public List<GraphDraft> Read(Literal top)
    {
        bool isOneList = top.Count == 1 && top.Item(0)?.Kind == List;
        Literal items = isOneList ? top.Item(0)!.Value : top;
        return items.Item(0) switch
        {
            null => [],
            { Kind: Record } first when EndsOf(first) is var (from, to) && first.Field(from)?.Kind is Word or Text =>
                [ReadEdges(items, null, from, to)],
            { Kind: Record } => [.. items.ToArray().Select(ReadRecord)],
            _ => [new LiteralPairs(input).Read(items, isBracketed: isOneList)],
        };
    }

    private static Literal? FirstOf(Literal record, string[] fields) =>
        fields.Select(record.Field).FirstOrDefault(value => value is not null);

    // Cytoscape keeps the fields of a node or an edge one level down.
    private static Literal Unwrapped(Literal item) =>
        item.Item(0) is { Text: "data" } && item.Item(1) is { Kind: Record } data && item.Field("id") is null
            && item.Field("source") is null ? data : item;

    private (string From, string To)? EndsOf(Literal record)
    {
        string[] names = [.. record.Fields.Take(100).Select(field => field.Key.Text.ToString())];
        (int from, int to) = input.Options.Columns is var (first, second)
            ? (first.IndexIn(names), second.IndexIn(names))
            : EndNames.Usual(names) ?? (-1, -1);
        return Math.Min(from, to) < 0 ? null : (names[from], names[to]);
    }

    private GraphDraft ReadRecord(Literal record)
    {
        record.Expect(Record, "an object with \"vertices\" and \"edges\"");
        Literal body = record.Field("elements") is { Kind: Record } elements ? elements : record;
        Literal? vertices = FirstOf(body, VertexFields);
        GraphDraft graph = FirstOf(body, EdgeFields) is { } edges ? ReadEdges(edges, vertices, "source", "target")
            : vertices is { } listed ? ReadAdjacency(listed, record.Field("adjacency") ?? record.Required("edges"))
            : record.Field("id") is { Kind: Word or Text } ? ReadTree(record)
            : EndsOf(record) is var (from, to) ? ReadColumns(record.Required(from), record.Required(to))
            : ReadNeighbours(record);
        graph.IsUndirected |= record.Field("directed") is { Raw: "false" or "False" };
        graph.Offset = record.Offset;
        return graph;
    }

    private GraphDraft ReadEdges(Literal edges, Literal? vertices, string from, string to)
    {
        (Literal, Literal) Ends(Literal edge) => edge.Kind == Record
            ? (Unwrapped(edge).Required(from), Unwrapped(edge).Required(to))
            : LiteralPairs.EndsOf(edge);
        var graph = new GraphDraft(input);
        var nodes = new DeclaredNodes(graph);
        bool haveIds = vertices is not { } listed || Declare(listed, graph, nodes);
        bool areByPosition = vertices is not null && AreByPosition(edges, graph, haveIds, Ends);
        foreach (Literal edge in edges.Expect(List, "an array of edges"))
        {
            (Literal first, Literal second) = Ends(edge);
            graph.Add(
                areByPosition ? Position(first, graph) : nodes.Mention(first.Label, edge.Offset),
                areByPosition ? Position(second, graph) : nodes.Mention(second.Label, edge.Offset));
        }

        if (vertices is not null && nodes.FirstUndeclared() is int place)
        {
            throw input.Error(place, "an end of this edge is not among the vertices");
        }

        Relabel(graph, vertices, haveIds);
        return graph;
    }

    // A vertex with no id goes by its name, or failing that by its position. Gives whether all have ids.
    private bool Declare(Literal vertices, GraphDraft graph, DeclaredNodes nodes)
    {
        Literal? first = vertices.Expect(List, "an array of vertices").Item(0);
        bool haveIds = first is not { Kind: Record } record || Unwrapped(record).Field("id") is not null;
        if (!haveIds && NamesFrom(vertices, input.Options.Labels ?? "name", "label") is { } names)
        {
            Enumerable.Range(0, names.Count).ToList().ForEach(vertex => nodes.Declare(names[vertex]));
            return false;
        }

        foreach (Literal vertex in vertices)
        {
            ReadOnlySpan<char> id = !haveIds ? $"{graph.VertexCount}"
                : vertex.Kind == Record ? Unwrapped(vertex).Required("id").Label
                : vertex.Label;
            _ = nodes.Declare(id) ?? throw vertex.Error($"the vertex {Wording.Quote(id)} is listed twice");
        }

        return haveIds;
    }

    private static VertexNames? NamesFrom(Literal vertices, params string[] fields) => VertexLabels.FromAttribute(
        vertices.ToArray().Index()
            .Select(vertex => (vertex.Index, Name: FirstOf(Unwrapped(vertex.Item), fields)))
            .Where(vertex => vertex.Name is not null)
            .ToDictionary(vertex => vertex.Index, vertex => vertex.Name!.Value.Label.ToString()),
        vertices.Count);

    private void Relabel(GraphDraft graph, Literal? vertices, bool haveIds)
    {
        if (input.Options.Labels is { } attribute && (attribute != "id" || !haveIds))
        {
            graph.UseNames((vertices is { } listed ? NamesFrom(listed, attribute) : null)
                ?? throw VertexLabels.UnfitAttribute(graph, attribute));
        }
    }

    // D3 and old NetworkX give the ends of a link as positions in the list of nodes, from 0.
    private static bool AreByPosition(
        Literal edges, GraphDraft graph, bool haveIds, Func<Literal, (Literal, Literal)> ends)
    {
        if (edges.Expect(List, "an array of edges").Item(0) is not { Kind: Record } first
            || ends(first).Item1.Kind != Word)
        {
            return false;
        }

        return !haveIds
            || !Enumerable.Range(0, graph.VertexCount).Any(vertex => NumberText.IsNumber(graph.LabelOf(vertex)));
    }

    private static int Position(Literal end, GraphDraft graph) =>
        int.TryParse(end.Raw, NumberStyles.None, CultureInfo.InvariantCulture, out int position)
            && position < graph.VertexCount
            ? position
            : throw end.Unexpected($"the position of a node, from 0 to {graph.VertexCount - 1}");

    private GraphDraft ReadAdjacency(Literal vertices, Literal adjacency)
    {
        var graph = new GraphDraft(input);
        var nodes = new DeclaredNodes(graph);
        bool haveIds = Declare(vertices, graph, nodes);
        if (adjacency.Expect(List, "an array with the neighbours of each node").Count != graph.VertexCount)
        {
            throw adjacency.Error($"this array must have an entry for each of the {graph.VertexCount} nodes");
        }

        foreach ((int vertex, Literal neighbours) in adjacency.ToArray().Index())
        {
            foreach (Literal neighbour in neighbours.Expect(List, "an array of neighbours"))
            {
                graph.Add(vertex, nodes.Mention(neighbour.Required("id").Label, neighbour.Offset));
            }
        }

        Relabel(graph, vertices, haveIds);
        return nodes.FirstUndeclared() is int place ? throw input.Error(place, "no node has this id") : graph;
    }

    private GraphDraft ReadTree(Literal root)
    {
        var graph = new GraphDraft(input);
        var nodes = new DeclaredNodes(graph);
        var waiting = new Queue<(Literal Node, int Parent)>([(root, -1)]);
        root.Required("children");
        while (waiting.TryDequeue(out (Literal Node, int Parent) next))
        {
            int vertex = nodes.Declare(next.Node.Required("id").Label)
                ?? throw next.Node.Error("two nodes have this id");
            if (next.Parent >= 0)
            {
                graph.Add(vertex, next.Parent);
            }

            Array.ForEach(
                next.Node.Field("children")?.Expect(List, "an array of nodes").ToArray() ?? [],
                child => waiting.Enqueue((child, vertex)));
        }

        return graph;
    }

    // A column is a list, or an object from row names to values.
    private GraphDraft ReadColumns(Literal from, Literal to)
    {
        static IEnumerable<(Literal Row, Literal Value)> Cells(Literal column) => column.Kind == Record
            ? column.Fields
            : column.Expect(List, "a column").ToArray().Select(value => (column, value));
        var graph = new GraphDraft(input);
        bool areAlike = from.Kind == to.Kind && from.Count == to.Count;
        foreach (((Literal row, Literal first), (Literal otherRow, Literal second)) in Cells(from).Zip(Cells(to)))
        {
            areAlike = areAlike && (from.Kind == List || row.Raw.SequenceEqual(otherRow.Raw));
            graph.Add(graph.Vertex(first.Label), graph.Vertex(second.Label));
        }

        return areAlike ? graph : throw to.Error("the two columns do not have the same rows");
    }

    // As in {0: [1, 2]} or {0: {1: {}, 2: {}}}. A table by columns looks the same, but no value in it is a key.
    private GraphDraft ReadNeighbours(Literal record)
    {
        var graph = new GraphDraft(input);
        foreach ((Literal key, Literal value) in record.Fields)
        {
            graph.Vertex(
                value.Kind is List or Record ? key.Label : throw record.Error("the object has no field \"edges\""));
        }

        (int keys, bool meetsKey, bool mayBeTable) = (graph.VertexCount, false, false);
        foreach ((Literal key, Literal value) in record.Fields)
        {
            mayBeTable |= value.Kind == Record && value.Item(1)?.Kind is Word or Text;
            int vertex = graph.Vertex(key.Label);
            Literal[] neighbours = value.Kind == Record ? [.. value.Fields.Select(each => each.Key)] : value.ToArray();
            foreach (Literal neighbour in neighbours)
            {
                graph.Add(vertex, graph.Vertex(neighbour.Label));
                meetsKey |= graph.Pairs[^1].To < keys;
            }
        }

        bool isSure = input.Options.Known == FileFormat.AdjacencyList || record.Item(0)?.Kind != Text
            || graph.PairCount == 0 || (meetsKey && !mayBeTable);
        return isSure ? graph : throw input.Ask(
            record.Offset, "this object may give the neighbours of each vertex, or the columns of a table",
            "pass format: \"adjlist\" for neighbours, or name the two ends, as in columns: [1, 2]");
    }
}
