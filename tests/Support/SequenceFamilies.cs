using System.Globalization;
using System.IO.Compression;

namespace HeapLang.Testing;

/// <summary>Seeded sequences of the kinds that people bring, and the outside ones with known answers.</summary>
public static class SequenceFamilies
{
    public static int[] Permutation(int length, int seed)
    {
        int[] values = [.. Enumerable.Range(1, length)];
        new Random(seed).Shuffle(values);
        return values;
    }

    public static int[] Word(int length, int alphabetSize, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, length).Select(_ => random.Next(alphabetSize) + 1)];
    }

    /// <summary>Noise over half of the alphabet, in a window that sinks from the upper half to the lower.</summary>
    public static int[] Drift(int length, int alphabetSize, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, length).Select(position =>
            1 + (int)((1 - ((position + 0.5) / length) + random.NextDouble()) * alphabetSize / 2))];
    }

    /// <summary>Falling runs through the whole alphabet.</summary>
    public static int[] Saw(int length, int alphabetSize) =>
        [.. Enumerable.Range(1, length).Select(position => alphabetSize - (position % alphabetSize))];

    /// <summary>Falling runs of this period, under noise of a quarter of their height.</summary>
    public static int[] NoisySaw(int length, int period, int seed) =>
        [.. Saw(length, period).Zip(Word(length, 1 + (period / 4), seed), (tooth, noise) => tooth + noise - 1)];

    /// <summary>One of each family in turn, by the seed.</summary>
    public static int[] Mixed(int length, int alphabetSize, int seed) => (seed % 5) switch
    {
        0 => Permutation(length, seed),
        1 => Word(length, alphabetSize, seed),
        2 => Drift(length, alphabetSize, seed),
        3 => NoisySaw(length, alphabetSize, seed),
        _ => Walk(length, seed),
    };

    /// <summary>A random walk whose steps are roughly normal, with a deviation of 100.</summary>
    public static int[] Walk(int length, int seed)
    {
        var random = new Random(seed);
        int level = 0;
        return [.. Enumerable.Range(0, length).Select(_ =>
            level += random.Next(-100, 101) + random.Next(-100, 101) + random.Next(-100, 101))];
    }

    /// <summary>The numbers of a file in the outside data's folder of sequences.</summary>
    public static int[] Read(string file)
    {
        using Stream stream = File.OpenRead(SharedData.Find($"sequences/{file}"));
        bool isPacked = file.EndsWith(".gz", StringComparison.Ordinal);
        using var reader = new StreamReader(isPacked ? new GZipStream(stream, CompressionMode.Decompress) : stream);
        return [.. reader.ReadToEnd().Split((char[])null, StringSplitOptions.RemoveEmptyEntries)
            .Select(word => int.Parse(word, CultureInfo.InvariantCulture))];
    }
}
