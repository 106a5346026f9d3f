using static HeapLang.Formats.FileFormat;

namespace HeapLang.Formats;

/// <summary>Writes graphs and dags, and says so when a format cannot hold all of one.</summary>
internal sealed class GraphWriter(string fileName, FileFormat format, Action<InputException> warn)
{
    private bool _warnedOfLabels;

    /// <summary>Whether one file of this format can hold many graphs, one after another.</summary>
    public static bool HoldsMany(FileFormat format) => format is Graph6 or Sparse6 or Digraph6 or Dot;

    public static bool Writes(FileFormat format, bool directed) => format switch
    {
        Pace or Metis or Graph6 or Sparse6 => !directed,
        Digraph6 => directed,
        Dimacs or EdgeList or Csv or Tsv or Matrix or AdjacencyList or Dot or GraphML or Gml or MatrixMarket => true,
        _ => false,
    };

    public void Write(GraphListing graph, TextWriter output)
    {
        CheckLabels(graph);
        Action write = format switch
        {
            Pace or Dimacs => () => DimacsFormat.Write(graph, output, asPace: format == Pace),
            EdgeList => () => EdgeListFormat.Write(graph, output),
            Csv or Tsv => () => EdgeListFormat.WriteTable(graph, new CsvWriter(output, format)),
            Matrix => () => MatrixFormat.Write(Fitting(graph, MatrixFormat.MostVertices), output),
            AdjacencyList => () => AdjacencyListFormat.Write(graph, output),
            Metis => () => MetisFormat.Write(graph, output),
            Dot => () => DotWriter.Write(graph, output),
            GraphML => () => GraphMLWriter.Write(graph, output),
            Gml => () => GmlFormat.Write(graph, output),
            MatrixMarket => () => MatrixMarketFormat.Write(graph, output),
            _ => () => WriteNauty(graph, output),
        };
        write();
    }

    private GraphListing Fitting(GraphListing graph, int mostVertices) => graph.Names.Count <= mostVertices
        ? graph
        : throw new InputException(fileName,
            $"{format.Name()} has an entry for each pair, too many for {Wording.Number(graph.Names.Count)} vertices")
        {
            Hint = format == Graph6 ? "write sparse6" : "write an edge list",
            IsLimit = true,
        };

    private void WriteNauty(GraphListing graph, TextWriter output)
    {
        Fitting(graph, format == Sparse6 ? int.MaxValue : NautyWriter.MostMatrixVertices);
        var numbers = new VertexNumbering(graph.Names);
        if (numbers.LosesLabels && !_warnedOfLabels)
        {
            _warnedOfLabels = true;
            warn(new InputException(
                fileName, $"{format.Name()} has no labels, so the vertices are numbered in the order of theirs"));
        }

        new NautyWriter(output).Write(graph, numbers, format);
    }

    private void CheckLabels(GraphListing graph)
    {
        Predicate<string>? isUnfit = format switch
        {
            GraphML => label => !label.EnumerateRunes().All(XmlText.CanHold),
            Csv or Tsv => label => label.Length == 0 || label.AsSpan().ContainsAny('\r', '\0'),
            EdgeList or AdjacencyList or Matrix => label => label.Length == 0,
            Dot => label => label.AsSpan().ContainsAny('\r', '\0'),
            _ => null,
        };
        if (isUnfit is not null
            && graph.Vertices.Select(vertex => graph.Names[vertex]).FirstOrDefault(isUnfit.Invoke) is { } unfit)
        {
            throw new InputException(
                fileName, $"the format \"{format.Name()}\" cannot hold the label {Wording.Quote(unfit)}")
            {
                Hint = "JSON and GML hold any label",
            };
        }
    }
}
