using System.Runtime.CompilerServices;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Statistics;

/// <summary>Lets a statistic keep to its limits on long input, and allocate nothing on short input.</summary>
internal static class ScanLimits
{
    /// <summary>Up to this length, scratch space goes on the stack.</summary>
    public const int LongestOnStack = 64;

    /// <summary>Checks the limits once in many steps, and only then makes a budget.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Poll(int step, SolveOptions options)
    {
        if ((step & (BudgetPolling.Interval - 1)) == BudgetPolling.Interval - 1)
        {
            Check(options);
        }
    }

    /// <summary>Scratch space that is too large for the stack.</summary>
    public static T[] Allocate<T>(int length, SolveOptions options)
    {
        new Budget(options).Reserve((long)length * Unsafe.SizeOf<T>(), "the table for this statistic");
        return new T[length];
    }

    private static void Check(SolveOptions options) => new Budget(options).Check();
}
