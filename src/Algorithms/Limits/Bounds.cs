namespace HeapLang.Algorithms;

/// <summary>What a solver knew when it stopped: proven bounds, and the best solution that it found.</summary>
/// <typeparam name="TWitness">The kind of solution.</typeparam>
public sealed class Bounds<TWitness>
{
    internal Bounds(int lower, int upper, TWitness witness, StopReason stopReason)
    {
        Lower = lower;
        Upper = upper;
        Witness = witness;
        StopReason = lower == upper ? StopReason.Finished : stopReason;
    }

    /// <summary>The answer is at least this.</summary>
    public int Lower { get; }

    /// <summary>The answer is at most this.</summary>
    public int Upper { get; }

    /// <summary>Whether the bounds meet, so that the witness is optimal.</summary>
    public bool IsExact => Lower == Upper;

    /// <summary>A valid solution. It attains the lower bound of a maximum, and the upper bound of a minimum.</summary>
    public TWitness Witness { get; }

    /// <summary>What kept the bounds apart, if anything did.</summary>
    public StopReason StopReason { get; }
}
