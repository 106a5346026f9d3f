using static HeapLang.Formats.FileFormat;

namespace HeapLang.Formats;

/// <summary>Picks the reader for a graph, a dag or a decomposition.</summary>
internal static class GraphFiles
{
    public static readonly FileFormat[] GraphFormats =
        [Pace, Dimacs, EdgeList, Csv, Tsv, Graph6, Sparse6, Digraph6, Dot, GraphML, Gml, MatrixMarket, Json];

    public static LabelledGraph ReadGraph(InputFile file) => ReadOne(file).ToGraph();

    public static LabelledDag ReadDag(InputFile file) => ReadOne(file).ToDag();

    /// <summary>The graphs of a file. Those of nauty's formats are read as they are asked for.</summary>
    public static IEnumerable<LabelledGraph> ReadGraphs(InputFile file)
    {
        bool isEmpty = true;
        foreach (GraphDraft graph in ReadDrafts(file, FormatOf(file)))
        {
            isEmpty = false;
            yield return graph.ToGraph();
        }

        if (isEmpty)
        {
            file.Warn(NoGraph(file));
        }
    }

    public static LabelledDecomposition ReadDecomposition(InputFile file)
    {
        bool isJson = file.Options.Format switch
        {
            null => file.Preview().AsSpan().TrimStart().StartsWith('{'),
            Json or PaceDecomposition => file.Options.Format == Json,
            { } other => throw Unfit(file.Name, other, "a decomposition", [PaceDecomposition, Json]),
        };
        return isJson
            ? JsonGraphReader.ReadDecomposition(file.ReadAll())
            : new DecompositionFormat(file.ReadAll()).Read();
    }

    public static InputException Unfit(
        string fileName, FileFormat format, string content, IEnumerable<FileFormat> fitting) =>
        new(fileName, $"the format \"{format.Name()}\" does not hold {content}")
        {
            Hint = $"the formats that do are {FileFormats.List(fitting)}",
        };

    private static InputException NoGraph(InputFile file) => new(file.Name, "the file holds no graph");

    private static FileFormat FormatOf(InputFile file)
    {
        FileFormat format = file.Options.Format ?? FileFormats.OfPath(file.Name)
            ?? FileFormats.OfGraphText(file.Preview());
        return file.Options.Labels is null || format is Gml or GraphML
            ? format
            : throw new InputException(
                file.Name, $"labels: is for GML and GraphML, but the format is \"{format.Name()}\"");
    }

    private static GraphDraft ReadOne(InputFile file) => ReadDrafts(file, FormatOf(file)).Take(2).ToArray() switch
    {
        [] => throw NoGraph(file),
        [var only] => only,
        [.., var second] => throw second.Input.Error(
            second.Offset, "the file holds more than one graph", "read them all with read_graphs"),
    };

    private static GraphDraft[] ReadEdgeList(InputText input, FileFormat format) =>
        Words.Trim(input.Text).IsEmpty ? [] : [EdgeListFormat.Read(input, format)];

    private static IEnumerable<GraphDraft> ReadDrafts(InputFile file, FileFormat format) => format switch
    {
        Pace or Dimacs => [DimacsFormat.Read(file.ReadAll())],
        EdgeList or Csv or Tsv => ReadEdgeList(file.ReadAll(), format),
        Graph6 or Sparse6 or Digraph6 => NautyReader.Read(file),
        Dot => DotReader.Read(file.ReadAll()),
        GraphML => GraphMLReader.Read(file.ReadAll()),
        Gml => new GmlFormat(file.ReadAll()).Read(),
        MatrixMarket => [new MatrixMarketFormat(file.ReadAll()).Read()],
        Json => JsonGraphReader.ReadGraphs(file.ReadAll()),
        PaceDecomposition => throw new InputException(file.Name, "this is a decomposition, not a graph")
        {
            Hint = "read it with read_decomposition",
        },
        _ => throw Unfit(file.Name, format, "a graph", GraphFormats),
    };
}
