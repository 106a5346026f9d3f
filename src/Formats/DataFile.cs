using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Formats;

/// <summary>
/// A file to read or write, in the formats that a script knows. The extension or the content tells the format, unless
/// <see cref="Options"/> does.
/// </summary>
/// <param name="path">The file's path.</param>
/// <example><c>LabelledGraph network = new DataFile("network.csv").ReadGraph();</c></example>
/// <remarks>A fault in the file is an <see cref="InputException"/>.</remarks>
public sealed class DataFile(string path)
{
    private readonly FileOpener _opener = new();

    /// <summary>What the file itself does not settle.</summary>
    public ReadOptions Options { get; init; } = new();

    /// <summary>The limits on time and memory, and cancellation.</summary>
    public SolveOptions? Limits { get; init; }

    /// <summary>Hears of each guess, and of what a format cannot hold. Without it they are thrown.</summary>
    public Action<InputException>? OnWarning { get; init; }

    /// <summary>The graph in the file, without directions, loops or repeated edges.</summary>
    public LabelledGraph ReadGraph() => Read(GraphFiles.ReadGraph);

    /// <summary>All the graphs in the file, which is read anew each time that they are walked.</summary>
    public IEnumerable<LabelledGraph> ReadGraphs()
    {
        using InputFile file = Open();
        foreach (LabelledGraph graph in GraphFiles.ReadGraphs(file))
        {
            yield return graph;
        }
    }

    /// <summary>The dag in the file. Each pair is an arc from child to parent.</summary>
    public LabelledDag ReadDag() => Read(GraphFiles.ReadDag);

    /// <summary>The tree decomposition in the file.</summary>
    public LabelledDecomposition ReadDecomposition() => Read(GraphFiles.ReadDecomposition);

    /// <summary>The numbers in the file. A whole number that a double cannot hold is refused.</summary>
    public double[] ReadSequence()
    {
        NumberList numbers = Read(SequenceFiles.Read);
        numbers.MakeReal();
        return numbers.Large.Count == 0
            ? numbers.Reals.ToArray()
            : throw new InputException(
                path, $"number {numbers.Large.Keys.Min() + 1} is too large to be exact in a double");
    }

    /// <summary>Replaces the file with a graph, whole or not at all.</summary>
    public void Write(LabelledGraph graph) => Write(GraphListing.Of(graph));

    /// <summary>Replaces the file with a dag, whole or not at all.</summary>
    public void Write(LabelledDag dag) => Write(GraphListing.Of(dag));

    /// <summary>Replaces the file with a decomposition in PACE's format, whole or not at all.</summary>
    public void Write(LabelledDecomposition decomposition) =>
        OutputFile.Replace(path, path, new Budget(Limits), output => DecompositionFormat.Write(decomposition, output));

    private void Write(GraphListing graph)
    {
        FileFormat format = Options.Known ?? FileFormats.OfPath(path) ?? FileFormat.EdgeList;
        if (!GraphWriter.Writes(format, graph.IsDirected))
        {
            throw new InputException(
                path, $"a {(graph.IsDirected ? "dag" : "graph")} is not written as \"{format.Name()}\"")
            {
                Hint = "the formats for it are "
                    + FileFormats.List(
                        GraphFiles.GraphFormats.Where(each => GraphWriter.Writes(each, graph.IsDirected))),
            };
        }

        OutputFile.Replace(
            path, path, new Budget(Limits), output => new GraphWriter(path, format, Warn).Write(graph, output));
    }

    private void Warn(InputException doubt) => (OnWarning ?? (fault => throw fault))(doubt);

    private T Read<T>(Func<InputFile, T> read)
    {
        using InputFile file = Open();
        return read(file);
    }

    private InputFile Open()
    {
        var budget = new Budget(Limits);
        return new InputFile(path, _opener.Find(path, path)(budget), Options, budget, Warn);
    }
}
