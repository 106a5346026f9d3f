namespace HeapLang.Limits;

/// <summary>The limit on the size of an Int.</summary>
internal static class IntSize
{
    /// <summary>
    /// The size of the largest Int. One multiplication cannot be interrupted, and this keeps it short.
    /// </summary>
    public const int MostBits = 1 << 22;

    private const int BitsAlwaysAllowed = 1 << 16;
    private const int MemoryPerBit = 512;

    /// <summary>
    /// Under a tight memory limit, Ints are smaller still, so that they cannot outlast a short time limit.
    /// </summary>
    public static void RequireBits(double bits, Meter? meter = null)
    {
        long most = Math.Clamp((meter?.Options.MaxMemory ?? long.MaxValue) / MemoryPerBit, BitsAlwaysAllowed, MostBits);
        if (bits > most)
        {
            throw LimitErrors.IntTooLarge(most).Raise();
        }
    }
}
