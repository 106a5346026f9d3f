namespace HeapLang.Limits;

/// <summary>
/// Estimates the memory that a run holds, from its first check on. That is at most what its thread has allocated, and
/// at most the growth of the managed heap, so the heap is looked at only when the first bound passes the limit.
/// </summary>
internal sealed class MemoryGauge(long limit)
{
    private readonly long _heapAtStart = GC.GetTotalMemory(forceFullCollection: false);
    private long _allocatedAtLastLook = GC.GetAllocatedBytesForCurrentThread();
    private long _heldAtLastLook;

    public bool HasRoomFor(long bytes)
    {
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        if (_heldAtLastLook + (allocated - _allocatedAtLastLook) + bytes <= limit)
        {
            return true;
        }

        if (bytes > limit)
        {
            return false;
        }

        long held = Growth();
        if (held + bytes > limit)
        {
            GC.Collect();
            held = Growth();
        }

        // Counting a little less keeps a run that sits just under its limit from collecting at every check.
        (_allocatedAtLastLook, _heldAtLastLook) = (allocated, Math.Min(held, limit - (limit / 16)));
        return held + bytes <= limit;
    }

    private long Growth() => Math.Max(0, GC.GetTotalMemory(forceFullCollection: false) - _heapAtStart);
}
