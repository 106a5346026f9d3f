using HeapLang.Algorithms.BinaryTrees.Blocks;
using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees;

/// <summary>
/// Solves a connected kernel whole and by its blocks, with equal shares of counted work and the same bounds. Either can
/// be far quicker: the whole may never look into a hard block, and the costs of blocks add up instead of multiplying.
/// </summary>
internal static class ComponentRace
{
    // Enough for the first rounds of the relaxation, which settle most kernels and give the others a good tree.
    private const long HeadStart = 1 << 22;
    private const long HeadStartForEdge = 50;

    /// <summary>Settles the bounds, and yields the upper one after each turn.</summary>
    /// <exception cref="LimitExceededException">Time ran out, or both ways passed the memory limit.</exception>
    public static IEnumerable<int> Turns(CapacityGraph kernel, KernelBounds bounds, KernelMethod method, Budget budget)
    {
        (Effort wholeEffort, Effort splitEffort) = (new(budget), new(budget));
        var blocks = new BlockSolver(kernel, bounds, method, splitEffort);
        bool isSplitAlone = method.Blocks == BlockUse.Alone && kernel.EdgeCount > 0;
        bool isSplit = isSplitAlone || (method.Blocks == BlockUse.InTurns && !method.IsDirect(kernel));
        using var whole = new Runner(isSplitAlone ? [] : method.Turns(kernel, bounds, wholeEffort), wholeEffort);
        using var split = new Runner(isSplit ? blocks.Turns() : [], splitEffort);
        long headStart = HeadStart + (HeadStartForEdge * kernel.EdgeCount);
        while (!bounds.IsSettled && (whole.IsRunning || split.IsRunning))
        {
            bool splitIsDue = blocks.HasReachedCentre || split.Due + headStart < whole.Due;
            (split.IsRunning && (splitIsDue || !whole.IsRunning) ? split : whole).TakeTurn();
            yield return bounds.Upper;
        }

        if (!bounds.IsSettled)
        {
            throw budget.TooLarge(whole.WhyTooLarge ?? split.WhyTooLarge!);
        }
    }

    private sealed class Runner(IEnumerable<long> turns, Effort effort) : IDisposable
    {
        private readonly IEnumerator<long> _turns = turns.GetEnumerator();

        public bool IsRunning { get; private set; } = true;

        /// <summary>The steps that it is expected to have taken after its next turn.</summary>
        public long Due { get; private set; }

        public string? WhyTooLarge { get; private set; }

        public void TakeTurn()
        {
            try
            {
                IsRunning = _turns.MoveNext();
                Due = IsRunning ? effort.Spent + _turns.Current : Due;
            }
            catch (LimitExceededException limit) when (limit.Reason == StopReason.Memory)
            {
                (IsRunning, WhyTooLarge) = (false, limit.Message);
            }
        }

        public void Dispose() => _turns.Dispose();
    }
}
