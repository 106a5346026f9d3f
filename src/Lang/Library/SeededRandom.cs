namespace HeapLang.Library;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood, 2014). Scripts depend on its every output, so it must never change; the
/// framework's generator makes no such promise.
/// </summary>
internal sealed class SeededRandom(long seed)
{
    private ulong _state = (ulong)seed;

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

    private ulong Next()
    {
        ulong mixed = _state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }
}
