using System.IO.Compression;
using HeapLang.Formats;

namespace HeapLang.Benchmarks;

/// <summary>The formats that are not lists of edges, or that only other programs write.</summary>
internal sealed class OtherFormatsSuite : ReadingSuite
{
    private const int Count = 1_000_000;

    private static readonly Dictionary<string, Func<Graph, IEnumerable<string>>> Writers = new()
    {
        ["lst"] = graph => Vertices(graph).Select(v => $"{v}: {string.Join(' ', graph.Neighbours(v).ToArray())}"),
        ["lgl"] = graph => Vertices(graph).Select(v =>
            string.Join(
                '\n', [$"# {v}", .. graph.Neighbours(v).ToArray().Where(other => other > v).Select(u => $"{u}")])),
        ["net"] = graph => [$"*Vertices {graph.VertexCount}", "*Edges", .. Lines(graph, (u, v) => $"{u} {v} 1")],
        ["stp"] = graph =>
        [
            $"SECTION Graph\nNodes {graph.VertexCount}\nEdges {graph.EdgeCount}",
            .. Lines(graph, (u, v) => $"E {u} {v} 1"), "END",
        ],
        ["hcp"] = graph =>
            [$"TYPE: HCP\nDIMENSION: {graph.VertexCount}\nEDGE_DATA_SECTION", .. Lines(graph, (u, v) => $"{u} {v}"),
                "-1"],
        ["leda"] = graph =>
        [
            $"LEDA.GRAPH\nvoid\nvoid\n-2\n{graph.VertexCount}", .. Vertices(graph).Select(_ => "|{}|"),
            $"{graph.EdgeCount}", .. Lines(graph, (u, v) => $"{u} {v} 0 |{{}}|"),
        ],
        ["gexf"] = graph =>
        [
            "<gexf><graph><nodes>", .. Vertices(graph).Select(v => $"<node id=\"{v + 1}\" label=\"v{v}\"/>"),
            "</nodes><edges>", .. Lines(graph, (u, v) => $"<edge source=\"{u}\" target=\"{v}\"/>"),
            "</edges></graph></gexf>",
        ],
        ["pairs"] = graph => ["[", .. Lines(graph, (u, v) => $"({u}, {v}),"), "]"],
    };

    public override string Name => "read/formats";

    public override string Summary => "reading a random graph of average degree 8, or a dense one as a matrix";

    protected override string Target => "2 s";

    public override void Run()
    {
        Header("edges");
        foreach (string format in (string[])["matrix", "adjlist", "metis", .. Writers.Keys, "xlsx"])
        {
            Measure($"g.{format}", Count, hasTarget: true, Prepare);
        }
    }

    private static IEnumerable<int> Vertices(Graph graph) => Enumerable.Range(0, graph.VertexCount);

    private static IEnumerable<string> Lines(Graph graph, Func<int, int, string> line) =>
        graph.Edges.Select(edge => line(edge.U + 1, edge.V + 1));

    private static Func<long> Prepare(string path, int count)
    {
        var random = new Random(1);
        string format = Path.GetExtension(path)[1..];
        int size = format == "matrix" ? 2 * (int)Math.Sqrt(count) : count / 4;
        var graph = new Graph(size, format == "matrix"
            ? Enumerable.Range(0, size).SelectMany(u => Enumerable.Range(0, u).Select(v => (u, v)))
                .Where(_ => random.Next(2) == 0)
            : Enumerable.Range(0, count).Select(_ => (random.Next(size), random.Next(size))));
        if (format == "xlsx")
        {
            WriteWorkbook(path, graph);
        }
        else if (Writers.TryGetValue(format, out Func<Graph, IEnumerable<string>> lines))
        {
            File.WriteAllLines(path, lines(graph));
        }
        else
        {
            new DataFile(path).Write(new LabelledGraph(graph, VertexNames.Numbered(size)));
        }

        return () =>
        {
            int edges = new DataFile(path).ReadGraph().Graph.EdgeCount;
            Require(edges == graph.EdgeCount, path);
            return edges;
        };
    }

    private static void WriteWorkbook(string path, Graph graph)
    {
        const string Schemas = "http://schemas.openxmlformats.org";
        const string Main = $"xmlns=\"{Schemas}/spreadsheetml/2006/main\"";
        File.Delete(path);
        using ZipArchive archive = ZipFile.Open(path, ZipArchiveMode.Create);
        void Add(string name, params IEnumerable<string> parts)
        {
            using var output = new StreamWriter(archive.CreateEntry(name, CompressionLevel.Fastest).Open());
            parts.ToList().ForEach(output.Write);
        }

        Add("xl/workbook.xml", $"<workbook {Main} xmlns:r=\"{Schemas}/officeDocument/2006/relationships\">",
            "<sheets><sheet name=\"edges\" sheetId=\"1\" r:id=\"a\"/></sheets></workbook>");
        Add("xl/_rels/workbook.xml.rels", $"<Relationships xmlns=\"{Schemas}/package/2006/relationships\">",
            "<Relationship Id=\"a\" Target=\"worksheets/sheet1.xml\"/></Relationships>");
        Add("xl/worksheets/sheet1.xml", [
            $"<worksheet {Main}><sheetData>",
            .. graph.Edges.Select((edge, row) => $"<row r=\"{row + 1}\"><c r=\"A{row + 1}\"><v>{edge.U}</v></c>"
                + $"<c r=\"B{row + 1}\"><v>{edge.V}</v></c></row>"),
            "</sheetData></worksheet>"]);
    }
}
