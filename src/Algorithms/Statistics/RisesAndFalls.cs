namespace HeapLang.Algorithms.Statistics;

/// <summary>
/// The statistics of a sequence that compare neighbours, each in O(n). In a run a tie counts as a rise, as it does in
/// a heap. The empty sequence has no runs.
/// </summary>
internal static class RisesAndFalls
{
    private interface IWeight
    {
        /// <summary>What the element at a position adds, given the elements up to it.</summary>
        static abstract int At(ReadOnlySpan<int> sequence, int position);
    }

    public static long Descents(ReadOnlySpan<int> sequence, SolveOptions options) => Sum<Fall>(sequence, 1, options);

    public static long Ascents(ReadOnlySpan<int> sequence, SolveOptions options) => Sum<Rise>(sequence, 1, options);

    /// <summary>The sum of the positions, from 1, of the elements that are larger than the next.</summary>
    public static long MajorIndex(ReadOnlySpan<int> sequence, SolveOptions options) =>
        Sum<PlaceOfFall>(sequence, 1, options);

    public static long Peaks(ReadOnlySpan<int> sequence, SolveOptions options) => Sum<Peak>(sequence, 2, options);

    public static long Valleys(ReadOnlySpan<int> sequence, SolveOptions options) => Sum<Valley>(sequence, 2, options);

    public static long IncreasingRuns(ReadOnlySpan<int> sequence, SolveOptions options) =>
        Math.Min(1, sequence.Length) + Descents(sequence, options);

    public static long DecreasingRuns(ReadOnlySpan<int> sequence, SolveOptions options) =>
        sequence.Length - Descents(sequence, options);

    /// <summary>The longest stretches in one direction, where neighbouring stretches share an element.</summary>
    public static long AlternatingRuns(ReadOnlySpan<int> sequence, SolveOptions options) =>
        Math.Min(1, sequence.Length) + Sum<Turn>(sequence, 2, options);

    /// <summary>The length of the longest non-decreasing prefix.</summary>
    public static int FirstRun(ReadOnlySpan<int> sequence, SolveOptions options)
    {
        int length = Math.Min(1, sequence.Length);
        for (; length < sequence.Length && sequence[length - 1] <= sequence[length]; length++)
        {
            ScanLimits.Poll(length, options);
        }

        return length;
    }

    // The weight is a type, so that each statistic is compiled to a loop of its own.
    private static long Sum<TWeight>(ReadOnlySpan<int> sequence, int first, SolveOptions options)
        where TWeight : struct, IWeight
    {
        long sum = 0;
        for (int position = first; position < sequence.Length; position++)
        {
            ScanLimits.Poll(position, options);
            sum += TWeight.At(sequence, position);
        }

        return sum;
    }

    private readonly struct Fall : IWeight
    {
        public static int At(ReadOnlySpan<int> sequence, int position) =>
            sequence[position - 1] > sequence[position] ? 1 : 0;
    }

    private readonly struct Rise : IWeight
    {
        public static int At(ReadOnlySpan<int> sequence, int position) =>
            sequence[position - 1] < sequence[position] ? 1 : 0;
    }

    private readonly struct PlaceOfFall : IWeight
    {
        public static int At(ReadOnlySpan<int> sequence, int position) => position * Fall.At(sequence, position);
    }

    private readonly struct Peak : IWeight
    {
        public static int At(ReadOnlySpan<int> sequence, int position) =>
            Rise.At(sequence, position - 1) & Fall.At(sequence, position);
    }

    private readonly struct Valley : IWeight
    {
        public static int At(ReadOnlySpan<int> sequence, int position) =>
            Fall.At(sequence, position - 1) & Rise.At(sequence, position);
    }

    private readonly struct Turn : IWeight
    {
        public static int At(ReadOnlySpan<int> sequence, int position) =>
            Fall.At(sequence, position - 1) ^ Fall.At(sequence, position);
    }
}
