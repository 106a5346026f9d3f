using HeapLang.Algorithms;
using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

internal static class SampleGraphs
{
    /// <summary>Labels that mean something in one format or another.</summary>
    public static readonly string[] AwkwardLabels =
    [
        "C#", "x y", "a\"b", @"e\f", "<b>", "50%", "=1+1", "node", "#1", "%", "'=x", "a,b", "a;b",
        "t\tab", "two\nlines",
        @"end\", "&amp;", "σ₁", "é", "07", "-3", "source", "target", "c", "{", " pad ", "\"q\"", "--",
        "$x_1^2$", "~", @"\N",
        "a\"\"c", "1", "1.0", "2e+00", "0", "(0, 1)", "(", "[x]", "{}", "1:", "1-2", "->", "...", "Total", "e", "V1",
        "NA",
    ];

    public static VertexNames Names(IEnumerable<string> labels)
    {
        var names = new VertexNames.Builder();
        labels.ToList().ForEach(label => names.Add(label));
        return names.Build();
    }

    /// <summary>A sparse graph or dag, so that some vertices are isolated.</summary>
    public static GraphListing Random(Random random, VertexNames names, bool directed)
    {
        int[] order = [.. Enumerable.Range(0, names.Count)];
        random.Shuffle(order);
        double density = random.NextDouble() * 4 / Math.Max(1, names.Count);
        List<(int, int)> pairs = [.. order.SelectMany((child, position) =>
            order.Take(position).Where(_ => random.NextDouble() < density).Select(parent => (child, parent)))];
        return directed
            ? GraphListing.Of(new LabelledDag(new Dag(names.Count, pairs), names))
            : GraphListing.Of(new LabelledGraph(new Graph(names.Count, pairs), names));
    }

    public static string Write(GraphListing graph, FileFormat format) =>
        TestFile.Written(output => new GraphWriter("g", format, doubt => throw doubt).Write(graph, output));
}
