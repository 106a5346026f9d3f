using System.Globalization;
using HeapLang.Algorithms;

namespace HeapLang.Testing;

/// <summary>The outside graphs with known answers, read without the product's readers. Vertex k is k - 1.</summary>
public static class SharedGraphs
{
    /// <summary>The rows of graphs/expected.tsv, in the order of the file.</summary>
    public static List<SharedGraph> All() =>
    [
        .. SharedData.Table("graphs/expected.tsv").Select(row => new SharedGraph(
            row["file"],
            Number(row["vertices"]),
            Number(row["edges"]),
            Number(row["width"]),
            row["width_is"] == "optimal",
            Number(row["mbt_at_least"]),
            Number(row["mbt_at_most"]))),
    ];

    /// <summary>Reads a well-formed PACE .gr file.</summary>
    public static Graph ReadGraph(string path)
    {
        List<string[]> lines = Lines(path);
        return new Graph(Number(lines[0][2]), lines.Skip(1).Select(Pair));
    }

    /// <summary>Reads a well-formed PACE .td file.</summary>
    public static TreeDecomposition ReadDecomposition(string path)
    {
        ILookup<bool, string[]> lines = Lines(path).Skip(1).ToLookup(words => words[0] == "b");
        return new TreeDecomposition(
            lines[true].OrderBy(words => Number(words[1])).Select(words => words.Skip(2).Select(Position)),
            lines[false].Select(Pair));
    }

    private static List<string[]> Lines(string path) =>
    [
        .. File.ReadLines(path)
            .Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            .Where(words => words.Length > 0 && words[0][0] != 'c'),
    ];

    private static (int, int) Pair(string[] words) => (Position(words[0]), Position(words[1]));

    private static int Position(string word) => Number(word) - 1;

    private static int Number(string word) => int.Parse(word, CultureInfo.InvariantCulture);
}

/// <summary>A graph with a width that is attained, and bounds on its maximum binary tree.</summary>
public sealed record SharedGraph(
    string Name, int Vertices, int Edges, int Width, bool WidthIsOptimal, int MbtAtLeast, int MbtAtMost)
{
    public Graph Load() => SharedGraphs.ReadGraph(SharedData.Find($"graphs/{Name}"));

    /// <summary>The decomposition that came with the graph, or null.</summary>
    public TreeDecomposition LoadDecomposition()
    {
        string path = Path.ChangeExtension(SharedData.Find($"graphs/{Name}"), ".td");
        return File.Exists(path) ? SharedGraphs.ReadDecomposition(path) : null;
    }
}
