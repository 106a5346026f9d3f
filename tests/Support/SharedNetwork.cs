using System.Globalization;
using System.IO.Compression;
using HeapLang.Algorithms;

namespace HeapLang.Testing;

/// <summary>
/// A real network, read as a graph or as a DAG, with the best bounds known on its maximum binary tree and the upper
/// bound that release 1.0.0 had after 10 s.
/// </summary>
public sealed record SharedNetwork(
    string Name, bool IsDag, int Vertices, int Edges, int MbtAtLeast, int MbtAtMost, int ReleaseUpper)
{
    /// <summary>The rows of networks/expected.tsv, in the order of the file.</summary>
    public static List<SharedNetwork> All() =>
    [
        .. SharedData.Table("networks/expected.tsv").Select(row => new SharedNetwork(
            row["file"].Replace(".edges.gz", "", StringComparison.Ordinal),
            row["read_as"] == "dag",
            Number(row["vertices"]),
            Number(row["edges"]),
            Number(row["mbt_at_least"]),
            Number(row["mbt_at_most"]),
            Number(row["release_upper_bound"]))),
    ];

    public Graph LoadGraph() => new(Vertices, Pairs());

    public Dag LoadDag() => new(Vertices, Pairs());

    // The vertices are numbered afresh, in the order of their numbers in the file.
    private List<(int, int)> Pairs()
    {
        using FileStream file = File.OpenRead(SharedData.Find($"networks/{Name}.edges.gz"));
        using var reader = new StreamReader(new GZipStream(file, CompressionMode.Decompress));
        int[] ends = [.. reader.ReadToEnd().Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(Number)];
        int[] names = [.. ends.Distinct().Order()];
        return [.. ends.Select(end => Array.BinarySearch(names, end)).Chunk(2).Select(pair => (pair[0], pair[1]))];
    }

    private static int Number(string word) => int.Parse(word, CultureInfo.InvariantCulture);
}
