using HeapLang.Formats;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;
using static HeapLang.Formats.FileFormat;

namespace HeapLang.Library;

/// <summary>How each type of value is written as data.</summary>
internal static class ValueData
{
    /// <summary>The format for a path that says only that it is text, if the value has an obvious one.</summary>
    public static FileFormat? PlainFormat(WriteRequest request) =>
        new[] { Numbers, PlainText, EdgeList, PaceDecomposition, LinearProgram, Tsv }
            .Where(format => Writer(request, format) is not null).Cast<FileFormat?>().FirstOrDefault();

    /// <summary>What writes the value in a format, or null if the format does not hold it.</summary>
    public static Action<TextWriter>? Writer(WriteRequest request, FileFormat format) =>
        (request.Value.Object, format) switch
        {
            (_, Json) => output => output.WriteLine(JsonText.Write(request.Value, request.Type, request.Meter)),
            (NamedNetwork or TreeWitness, _) => Graphs(request, [request.Value], IsDirected(request.Value), format),
            (ListSource, _) when GraphWriter.HoldsMany(format) && IsNetwork(request.Element) =>
                Graphs(request, request.Elements, request.Element == HeapType.Dag, format),
            (NamedDecomposition named, PaceDecomposition) =>
                output => DecompositionFormat.Write(named.Labelled, output),
            (NamedPolyhedron named, LinearProgram) => output => output.Write(named.Polyhedron.ToLpFormat()),
            (_, Csv or Tsv) when ValueTables.Data(request.Value, request.Type, request.Meter) is { } table =>
                output => table.WriteCsv(output, format, request.Meter),
            (ListSource, Numbers) when IsNumber(request.Element) => Lines(request.Elements.Select(Scalars.Number)),
            (ListSource, BFile) when IsNumber(request.Element) => Lines(request.Elements.Select((term, index) =>
                $"{Scalars.Number(Value.Of(request.Offset.Big + index))} {Scalars.Number(term)}")),
            (string text, PlainText) => output => output.Write(text.EndsWith('\n') ? text : text + "\n"),
            (ListSource, PlainText) when ValueTables.IsScalar(request.Element!) =>
                Lines(request.Elements.Select(line => LiteralWriter.Plain(line, request.Element!, request.Meter))),
            (_, PlainText) when ValueTables.IsScalar(request.Type) =>
                Lines([LiteralWriter.Plain(request.Value, request.Type, request.Meter)]),
            _ => null,
        };

    public static bool IsNumber(HeapType? type) => type is { IsNumeric: true } or { IsWild: true };

    private static bool IsNetwork(HeapType? type) => type == HeapType.Graph || type == HeapType.Dag;

    private static bool IsDirected(Value value) => value.Object is NamedDag or TreeWitness { Subject: NamedDag };

    private static Action<TextWriter> Lines(IEnumerable<string> lines) => output =>
    {
        foreach (string line in lines)
        {
            output.WriteLine(line);
        }
    };

    private static Action<TextWriter>? Graphs(
        WriteRequest request, IEnumerable<Value> graphs, bool areDirected, FileFormat format)
    {
        if (!GraphWriter.Writes(format, areDirected))
        {
            return null;
        }

        return output =>
        {
            var writer = new GraphWriter(request.FileName, format, request.Warn);
            foreach (Value graph in graphs)
            {
                writer.Write(Listing(graph), output);
            }
        };
    }

    private static GraphListing Listing(Value value) =>
        value.Object is TreeWitness tree ? tree.Listing : value.As<NamedNetwork>().Listing;
}
