using static HeapLang.Formats.FileFormat;

namespace HeapLang.Formats;

/// <summary>Picks the reader for a graph, a dag or a decomposition.</summary>
internal static class GraphFiles
{
    public static readonly FileFormat[] GraphFormats =
    [
        Pace, Dimacs, EdgeList, Pairs, Csv, Tsv, Excel, Matrix, AdjacencyList, Metis, Pajek, Steiner, Hcp, Lgl, Leda,
        Graph6, Sparse6, Digraph6, Dot, GraphML, Gexf, Gml, MatrixMarket, Json,
    ];

    public static LabelledGraph ReadGraph(InputFile file) => ReadOne(file).ToGraph();

    public static LabelledDag ReadDag(InputFile file) => ReadOne(file).ToDag();

    /// <summary>The graphs of a file. Those of nauty's formats are read as they are asked for.</summary>
    public static IEnumerable<LabelledGraph> ReadGraphs(InputFile file)
    {
        bool isEmpty = true;
        foreach (GraphDraft graph in ReadDrafts(file))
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
        bool isJson = file.Options.Known switch
        {
            null => file.Preview().AsSpan().TrimStart().StartsWith('{'),
            Json or PaceDecomposition => file.Options.Known == Json,
            { } other => throw FileFormats.Unfit(file.Name, other, "a decomposition", [PaceDecomposition, Json]),
        };
        file.Note("format", (isJson ? Json : PaceDecomposition).Name());
        return isJson ? JsonDecomposition.Read(file.ReadAll()) : new DecompositionFormat(file.ReadAll()).Read();
    }

    public static IEnumerable<GraphDraft> ReadDrafts(InputFile file)
    {
        FileFormat? format = FormatOf(file);
        CheckOption(file, format, "labels", file.Options.Labels, [Gml, GraphML, Gexf, Json, Pajek, Leda]);
        CheckOption(file, format, "columns", file.Options.Columns, [null, EdgeList, Pairs, Csv, Tsv, Json]);
        if (format is null or EdgeList or Csv or Tsv or Pairs or Matrix or AdjacencyList)
        {
            return new RowFormats(file.ReadAll(), format).Read();
        }

        file.Note("format", format.Value.Name());
        return format switch
        {
            Pace or Dimacs => [DimacsFormat.Read(file.ReadAll())],
            Metis => [MetisFormat.Read(file.ReadAll())],
            Pajek => new PajekReader(file.ReadAll()).Read(),
            Steiner => [SteinerReader.Read(file.ReadAll())],
            Hcp => [HcpReader.Read(file.ReadAll())],
            Lgl => [AdjacencyListFormat.ReadLgl(file.ReadAll())],
            Leda => [LedaReader.Read(file.ReadAll())],
            Graph6 or Sparse6 or Digraph6 => NautyReader.Read(file),
            Dot => DotReader.Read(file.ReadAll()),
            GraphML or Gexf => XmlGraphReader.Read(file.ReadAll()),
            Gml => new GmlFormat(file.ReadAll()).Read(),
            MatrixMarket => [new MatrixMarketFormat(file.ReadAll()).Read()],
            Json => ReadJson(file.ReadAll()),
            PaceDecomposition => throw new InputException(file.Name, "this is a decomposition, not a graph")
            {
                Hint = "read it with read_decomposition",
            },
            _ => throw FileFormats.Unfit(file.Name, format.Value, "a graph", GraphFormats),
        };
    }

    private static InputException NoGraph(InputFile file) => new(file.Name, "the file holds no graph");

    private static List<GraphDraft> ReadJson(InputText input) =>
        new LiteralGraphs(input).Read(LiteralTape.OfJson(input));

    // Null for rows that bear no mark. Several formats share the extensions .gr, .edges and .csv, so there a mark wins.
    private static FileFormat? FormatOf(InputFile file)
    {
        FileFormat? stated = file.Options.Known;
        if (file.IsWorkbook)
        {
            return stated is Matrix or AdjacencyList or EdgeList ? stated : Csv;
        }

        if (stated is not (null or Pace or Dimacs or Excel))
        {
            return stated;
        }

        stated ??= FileFormats.StatedBy(file.Name);
        if (stated is Graph6 or Sparse6 or Digraph6)
        {
            return stated;
        }

        string start = file.Preview();
        ForeignFormats.RefuseText(start, file.Name);
        return (stated, FileFormats.MarkedIn(start)) switch
        {
            (null or Excel, var marked) => marked,
            (Pace or Dimacs or EdgeList or Csv, Steiner or Pajek or MatrixMarket or Hcp or Leda) both => both.Item2,
            (EdgeList, Dimacs) => Dimacs,
            _ => stated,
        };
    }

    private static void CheckOption(
        InputFile file, FileFormat? format, string option, object? value, FileFormat?[] fitting)
    {
        if (value is not null && !fitting.Contains(format))
        {
            throw new InputException(file.Name, $"{option}: is not for the format \"{(format ?? EdgeList).Name()}\"")
            {
                Hint = $"it is for {FileFormats.List(fitting.OfType<FileFormat>())}",
            };
        }
    }

    private static GraphDraft ReadOne(InputFile file) => ReadDrafts(file).Take(2).ToArray() switch
    {
        [] => throw NoGraph(file),
        [var only] => only,
        [.., var second] => throw second.Input.Error(
            second.Offset, "the file holds more than one graph", "read them all with read_graphs"),
    };
}
