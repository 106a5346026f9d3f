using HeapLang.Formats;

namespace HeapLang.Benchmarks;

internal sealed class ReadEdgesSuite : ReadingSuite
{
    private const int Count = 1_000_000;

    public override string Name => "read/edges";

    public override string Summary => "reading a random graph of average degree 8 from each format, and building it";

    public override void Run()
    {
        Header("edges");
        Measure("g.edgelist", Count, hasTarget: true, Prepare, SplitLines);
        foreach (string format in new[] { "gr", "dimacs", "csv", "mtx", "s6", "dot", "gml", "graphml", "json" })
        {
            Measure($"g.{format}", Count, hasTarget: true, Prepare);
        }
    }

    private static long SplitLines(string path)
    {
        Dictionary<string, int> vertices = [];
        int Vertex(string label) => vertices.TryAdd(label, vertices.Count) ? vertices.Count - 1 : vertices[label];
        List<(int, int)> edges = [.. File.ReadLines(path).Where(line => line[0] != '#')
            .Select(line => line.Split(' ')).Select(ends => (Vertex(ends[0]), Vertex(ends[1])))];
        return new Graph(vertices.Count, edges).EdgeCount;
    }

    private static Func<long> Prepare(string path, int count)
    {
        var random = new Random(1);
        int size = count / 4;
        var graph = new Graph(size, Enumerable.Range(0, count).Select(_ => (random.Next(size), random.Next(size))));
        var listing = GraphListing.Of(new LabelledGraph(graph, VertexNames.Numbered(size)));
        FileFormat format = FileFormats.OfPath(path).Value;
        Write(path, format == FileFormat.Json
            ? output => output.Write($"{{\"vertices\": [{string.Join(',', listing.Vertices)}], \"edges\": "
                + $"[{string.Join(',', graph.Edges.Select(edge => $"[{edge.U},{edge.V}]"))}]}}")
            : output => new GraphWriter(path, format, doubt => throw doubt).Write(listing, output));
        return () =>
        {
            using InputFile file = Open(path);
            Graph read = GraphFiles.ReadGraph(file).Graph;
            Require((read.VertexCount, read.EdgeCount) == (size, graph.EdgeCount), path);
            return read.EdgeCount;
        };
    }
}
