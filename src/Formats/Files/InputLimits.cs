namespace HeapLang.Formats;

/// <summary>The most that a file may hold. The table in docs/formats.md states the same figures.</summary>
internal static class InputLimits
{
    public const int Bytes = 1_000_000_000;
    public const int Numbers = 100_000_000;
    public const int Digits = 100_000;
    public const int Vertices = 50_000_000;
    public const int Edges = 200_000_000;
    public const int Nesting = 100;

    /// <summary>
    /// How many times its own size a gzip file or a workbook may unpack to, beyond <see cref="FreelyUnpackedBytes"/>.
    /// </summary>
    public const int Expansion = 200;

    public const int FreelyUnpackedBytes = 64_000_000;

    /// <summary>How much of a pipe is kept, for a script that reads it twice.</summary>
    public const int ReplayedBytes = 16_000_000;

    public static long MostUnpacked(long packed) => FreelyUnpackedBytes + (packed * Expansion);
}
