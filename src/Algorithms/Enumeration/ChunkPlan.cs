namespace HeapLang.Algorithms.Enumeration;

/// <summary>
/// How a family is split: its prefixes of one length, in order, are dealt evenly into chunks. Sweep checkpoints store
/// chunk numbers, so the split depends on the family alone, and changing it needs a new checkpoint format.
/// </summary>
internal readonly record struct ChunkPlan(int Depth, long PrefixCount, int ChunkCount)
{
    private const int SequencesPerChunk = 5000;
    private const int MostChunks = 4096;
    private const int PrefixesPerChunk = 8;

    /// <summary>All families of this size or more get the same number of chunks.</summary>
    private const long LargeFamily = (long)SequencesPerChunk * MostChunks;

    /// <summary>Plans a family in which every prefix of a given length has the same number of next values.</summary>
    public static ChunkPlan ForChoices(int length, Func<int, int> choicesAt)
    {
        long size = 1;
        for (int position = 0; position < length; position++)
        {
            size = Math.Min(LargeFamily, size * choicesAt(position));
        }

        return Deepen(size, length, (depth, prefixCount) => prefixCount * choicesAt(depth));
    }

    /// <summary>
    /// Lengthens the prefixes until there are enough to deal. <paramref name="countLonger"/> is given a depth and its
    /// number of prefixes, and returns the number at the next depth, or null to stop there.
    /// </summary>
    public static ChunkPlan Deepen(long size, int length, Func<int, long, long?> countLonger)
    {
        long chunks = Math.Clamp(size / SequencesPerChunk, 1, MostChunks);
        long prefixes = Math.Min(size, 1);
        int depth = 0;
        while (chunks > 1 && prefixes < PrefixesPerChunk * chunks && depth < length
            && countLonger(depth, prefixes) is { } longer)
        {
            prefixes = longer;
            depth++;
        }

        return new ChunkPlan(depth, prefixes, (int)Math.Clamp(prefixes, 1, chunks));
    }

    public long FirstPrefix(int chunk) => PrefixCount * chunk / ChunkCount;
}
