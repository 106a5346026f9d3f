using HeapLang.Algorithms;

namespace HeapLang.Formats;

/// <summary>Reads a decomposition as <c>--json</c> prints it.</summary>
internal static class JsonDecomposition
{
    public static LabelledDecomposition Read(InputText input)
    {
        Literal top = LiteralTape.OfJson(input);
        Literal record = top.Item(1) is { } second ? throw second.Unexpected("the end of the file")
            : top.Item(0) ?? throw input.Error(0, "the file is empty");
        var names = new VertexNames.Builder();
        int[][] bags = Array.ConvertAll(
            record.Required("bags").Expect(LiteralKind.List, "an array of bags").ToArray(),
            bag => Array.ConvertAll(
                bag.Expect(LiteralKind.List, "a bag, as an array of vertices").ToArray(),
                vertex => names.Add(vertex.Label)));
        int Bag(Literal end) => int.TryParse(end.Text, out int position) && position >= 1 && position <= bags.Length
            ? position - 1
            : throw end.Unexpected($"a position in \"bags\", from 1 to {bags.Length}");
        Literal[] edges = record.Field("edges")?.Expect(LiteralKind.List, "an array of edges").ToArray() ?? [];
        return new LabelledDecomposition(
            new TreeDecomposition(
                bags, edges.Select(LiteralPairs.EndsOf).Select(ends => (Bag(ends.From), Bag(ends.To)))),
            names.Build());
    }
}
