namespace HeapLang.Algorithms.Sampling;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood, 2014). Scripts depend on its every output, so it must never change; the
/// framework's generator makes no such promise. Nor must the order in which this folder's samplers draw from it.
/// </summary>
internal sealed class SeededRandom(long seed)
{
    private const int MantissaBits = 53;

    private ulong _state = (ulong)seed;

    /// <summary>
    /// One of a seed's many unrelated streams. The labels say which: the kind of thing drawn, its size, its number.
    /// </summary>
    public static SeededRandom Stream(long seed, params ReadOnlySpan<long> labels)
    {
        var random = new SeededRandom(seed);
        foreach (long label in labels)
        {
            random._state = random.Next() ^ (ulong)label;
        }

        random._state = random.Next();
        return random;
    }

    /// <summary>A uniform number from 0 to bound - 1, by Lemire's multiplication with rejection.</summary>
    public int Below(int bound)
    {
        ulong range = (ulong)bound;
        while (true)
        {
            ulong high = Math.BigMul(Next(), range, out ulong low);
            if (low >= range || low >= (0 - range) % range)
            {
                return (int)high;
            }
        }
    }

    /// <summary>A uniform multiple of 2^-53 that is at least 0 and below 1.</summary>
    public double Fraction() => (Next() >> (64 - MantissaBits)) * (1.0 / (1L << MantissaBits));

    private ulong Next()
    {
        ulong mixed = _state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }
}
