using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms;

/// <summary>The work and the memory that one thread of the dynamic program takes from what its run may use.</summary>
/// <param name="budget">The limits of the call.</param>
/// <param name="workLeft">Shared by the threads of a run. Their total does not depend on the schedule.</param>
/// <param name="purpose">What the memory is for, for the message at the limit.</param>
internal sealed class TableQuota(Budget budget, StrongBox<long> workLeft, string purpose)
    : IDisposable
{
    // A state and its share of the traces behind it. Small tables are not worth the traffic between threads.
    private const int BytesForState = 128;
    private const int FewestStatesCounted = 64;
    private const int WorkBetweenReports = 1 << 12;

    private long _unreported;
    private long _reserved;

    public Budget Budget => budget;

    public bool TrySpend(long steps)
    {
        _unreported += steps;
        return _unreported < WorkBetweenReports || ReportWork();
    }

    public void Reserve(long bytes)
    {
        budget.Reserve(bytes, purpose);
        _reserved += bytes;
    }

    public void Hold(int states)
    {
        if (states >= FewestStatesCounted)
        {
            Reserve((long)BytesForState * states);
        }
    }

    public void Drop(int states)
    {
        if (states >= FewestStatesCounted)
        {
            budget.Release((long)BytesForState * states);
            _reserved -= (long)BytesForState * states;
        }
    }

    public void Dispose()
    {
        ReportWork();
        budget.Release(_reserved);
    }

    private bool ReportWork()
    {
        long left = Interlocked.Add(ref workLeft.Value, -_unreported);
        _unreported = 0;
        return left >= 0;
    }
}
