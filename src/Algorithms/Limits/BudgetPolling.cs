using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms.Limits;

/// <summary>Lets a tight loop over a sequence watch its budget without reading the clock at each element.</summary>
internal static class BudgetPolling
{
    public const int Interval = 1 << 14;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Poll(this Budget budget, int index)
    {
        if ((index & (Interval - 1)) == Interval - 1)
        {
            budget.Check();
        }
    }

    /// <summary>
    /// Checks the budget if the next piece of work takes so many steps that reading the clock is cheap.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CheckBefore(this Budget budget, long steps)
    {
        if (steps > Interval)
        {
            budget.Check();
        }
    }
}
