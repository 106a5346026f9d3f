namespace HeapLang.Algorithms.Limits;

/// <summary>The memory of one growing table, reserved from a budget and given back all at once.</summary>
internal sealed class MemoryLease(Budget budget, string purpose) : IDisposable
{
    private long _held;

    public void Grow(long bytes)
    {
        budget.Reserve(bytes, purpose);
        _held += bytes;
    }

    public void Dispose()
    {
        budget.Release(_held);
        _held = 0;
    }
}
