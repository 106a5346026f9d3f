using HeapLang.Algorithms;
using HeapLang.Library;
using HeapLang.Limits;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;
using static HeapLang.Formats.DisplayText;

namespace HeapLang.Tool.Interactive;

/// <summary>Shows a value to a person: as a tree or a table where it is one, and never at great length.</summary>
internal sealed class ValueDisplay(Meter meter, int columns, bool usesColour)
{
    private const int MostNodes = 31;
    private const int MostHeaps = 6;
    private const int LiteralRows = 6;

    public IEnumerable<string> Lines(Value value, HeapType type) =>
        Picture(value, type, MostNodes) ?? Literal(value, type);

    private static string Extent(Value value) => value.Object switch
    {
        ListSource { KnownLength: { } length } when length <= long.MaxValue => Counted((long)length, "element"),
        NamedNetwork network =>
            $"{Vertices(network.Names.Count)}, {Counted(network.LinkCount, network is NamedDag ? "arc" : "edge")}",
        _ => "shortened",
    };

    private static string Vertices(int count) => count == 1 ? "1 vertex" : $"{count:#,0} vertices";

    private static bool IsBounds(HeapType type) =>
        Catalogue.Queries.Any(query => query.TypeOf(QueryMode.Bounds) == type);

    private IEnumerable<string>? Picture(Value value, HeapType type, int mostNodes) => value.Object switch
    {
        HeapWitness { Heap.Size: > 0 } heap => Heap(heap, mostNodes),
        TreeWitness { Tree.Size: > 0 } tree => Tree(tree),
        NamedDecomposition { Decomposition.Bags.Length: > 0 } decomposition => Decomposition(decomposition),
        LabellingWitness { Labelling.Size: > 0 } labelling =>
            Titled($"labelling with {Counted(labelling.Labelling.Size, "value")}", Tables.Labelling(labelling)),
        ValueList { IsTally: true, Count: > 0 } tally =>
            new Tables(meter, columns).Tally(tally, type.ElementAt(0)!.ElementAt(0)!),
        ListValue { Count: > 0 } heaps when type == new ListType(HeapType.Heap) => Heaps(heaps),
        RecordValue bounds when IsBounds(type) => Bounds(bounds, type),
        _ => null,
    };

    private IEnumerable<string> Literal(Value value, HeapType type)
    {
        int room = LiteralRows * columns;
        string literal = LiteralWriter.Write(value, type, meter, room);
        if (literal.Length < room || !literal.Contains('…'))
        {
            return [literal];
        }

        string rest = value.Object is LazyList ? "computed as they are needed" : "print(it) shows all";
        return [literal, Faint($"{Extent(value)}; {rest}")];
    }

    private IEnumerable<string> Heap(HeapWitness witness, int mostNodes) => Titled(
        $"heap of {witness.Heap.Size:#,0} of {Counted(witness.Sequence.Count, "element")}, as value @position",
        TreeDrawing.Lines(
            witness.Heap.Indices[0],
            witness.Heap.Indices.Zip(witness.Heap.Parents).Skip(1),
            position => $"{Scalars.Brief(witness.Sequence[position])} @{position + 1}",
            mostNodes));

    private IEnumerable<string> Heaps(ListValue heaps)
    {
        int shown = Math.Min(heaps.Count, MostHeaps);
        IEnumerable<string> lines = heaps.Elements(meter).Take(shown)
            .SelectMany(heap => Picture(heap, HeapType.Heap, MostNodes / shown) ?? Literal(heap, HeapType.Heap));
        return shown < heaps.Count
            ? lines.Append(Faint($"… and {Counted(heaps.Count - shown, "more heap")}"))
            : lines;
    }

    private IEnumerable<string> Tree(TreeWitness witness) => Titled(
        $"tree on {witness.Tree.Size:#,0} of {Vertices(witness.Subject.Names.Count)}",
        TreeDrawing.Lines(
            witness.Tree.Vertices.Except(witness.Tree.Edges.Select(edge => edge.Child)).First(),
            witness.Tree.Edges,
            vertex => LiteralWriter.Label(witness.Subject.Names[vertex]),
            MostNodes));

    private IEnumerable<string> Decomposition(NamedDecomposition named)
    {
        var bags = named.Decomposition.Bags;
        string Listed(IEnumerable<int> vertices) =>
            string.Join(',', vertices.Take(columns).Select(vertex => $" {LiteralWriter.Label(named.Names[vertex])}"));
        string Step(NiceNode node) => $"  {NamedDecomposition.Kind(node).Text}{Listed(node.Vertices)}";
        string Label(int bag) => $"{LiteralWriter.Label(named.BagNames[bag])}: {{{Listed(bags[bag])} }}"
            + (named.Nice is { } nice ? Step(nice.Nodes[bag]) : "");

        int root = named.Nice is null ? 0 : bags.Length - 1;
        return Titled(
            $"decomposition of width {named.Decomposition.Width}, with {Counted(bags.Length, "bag")}",
            TreeDrawing.Lines(root, named.Decomposition.Edges, Label, MostNodes));
    }

    private IEnumerable<string>? Bounds(RecordValue bounds, HeapType type)
    {
        string Field(int index) => LiteralWriter.Write(bounds.Field(index, meter), type.Fields[index].Type, meter);
        return Picture(bounds.Field(3, meter), type.Fields[3].Type, MostNodes / 2)
            ?.Append($"lower: {Field(0)}, upper: {Field(1)}, exact: {Field(2)}");
    }

    private IEnumerable<string> Titled(string title, IEnumerable<string> lines) =>
        lines.Select(line => Cells.Clip(line, columns - 1)).Prepend(Faint(title));

    private string Faint(string text) => usesColour ? Style.Faint.Code() + text + Style.Plain.Code() : text;
}
