using HeapLang.Algorithms.Limits;
using HeapLang.Formats;

namespace HeapLang.Benchmarks;

/// <summary>Times the readers on files on disk, at a tenth of the size too, which shows that they are linear.</summary>
internal abstract class ReadingSuite : Suite
{
    /// <summary>Writes a file of this many things, and gives what reads it back to a checksum.</summary>
    protected delegate Func<long> Preparation(string path, int count);

    protected virtual string Target => "1 s";

    protected static void Header(string things) =>
        Header("file", things, "size", "a tenth of it", "time", "target", "lines split and parsed");

    /// <summary>Writes the file, then reads it. The baseline is the obvious code, where the format allows it.</summary>
    protected void Measure(
        string name, int count, bool hasTarget, Preparation prepare, Func<string, long> baseline = null)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("heaplang-");
        try
        {
            string path = Path.Combine(folder.FullName, name);
            TimeSpan tenth = Median(1, prepare(path, count / 10)).Time;
            (long checksum, TimeSpan time) = Time(prepare(path, count));
            (long expected, TimeSpan plain) = baseline is null ? (checksum, default) : Time(() => baseline(path));
            Require(checksum == expected, name);
            Row(name, (double)count, $"{new FileInfo(path).Length / 1_000_000} MB", tenth, time,
                hasTarget ? Target : "",
                baseline is null ? "" : plain);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    protected static InputFile Open(string path) =>
        new(path, File.OpenRead(path), new ReadOptions(), new Budget(null), doubt => throw doubt);

    protected static void Write(string path, Action<TextWriter> write) =>
        OutputFile.Replace(path, path, new Budget(null), write);

    protected static void Require(bool isRight, string name)
    {
        if (!isRight)
        {
            throw new InvalidOperationException($"{name} was misread.");
        }
    }
}
