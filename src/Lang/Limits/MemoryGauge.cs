namespace HeapLang.Limits;

/// <summary>
/// Tells whether one thread of a run has room for more, counting from its first check. What it holds can have grown
/// neither by more than it has allocated nor by more than the heap has, and both are cheap to read. Only when both pass
/// the limit are its values counted. The heap is the host's too, so the gauge never stops it for a full collection.
/// </summary>
internal sealed class MemoryGauge(long limit, Holdings holdings)
{
    // The most that HeapLang's own code keeps, unannounced, of what it allocates between two checks. Any more is the
    // garbage of a solver or a reader, which has a budget of its own.
    private const long MostUnannounced = 256 << 10;
    private const int MostPresized = 1 << 23;

    private readonly HashSet<object> _inputs =
        new(holdings.Variables.OfType<object>(), ReferenceEqualityComparer.Instance);
    private readonly long _heapAtStart = Heap;
    private long _lowestHeap = Heap;
    private long _counted;
    private long _atMost;
    private long _allocated = GC.GetAllocatedBytesForCurrentThread();
    private long _output;
    private (int Entry, long Announced) _scratch = (-1, 0);

    private static long Heap => GC.GetTotalMemory(forceFullCollection: false);

    /// <summary>Takes over what another thread has allocated.</summary>
    public void Adopt(long bytes) => _atMost += bytes;

    /// <summary>Counts text that a writer may be keeping.</summary>
    public void AddOutput(long bytes) => _output += bytes;

    /// <param name="bytes">What is about to be allocated.</param>
    /// <param name="isInEscape">Whether C# of the script's is running, which may keep all that it allocates.</param>
    public bool HasRoomFor(long bytes, bool isInEscape)
    {
        long fresh = TakeAllocated();
        holdings.AddScratch(_scratch.Entry, isInEscape ? fresh : Math.Min(fresh, _scratch.Announced + MostUnannounced));
        _scratch = (holdings.OpenScratch(), bytes);
        _atMost += fresh;
        long room = limit - bytes;
        if (_atMost <= room || room < 0)
        {
            return room >= 0;
        }

        long heap = Heap;
        _lowestHeap = Math.Min(_lowestHeap, heap);
        long held = _counted + (heap - _lowestHeap);
        if (held > room)
        {
            held = Count(room, isInEscape);
            (_counted, _lowestHeap) = (WithSlack(held), Heap);
            TakeAllocated();
        }

        _atMost = WithSlack(held);
        return held <= room;
    }

    // Most of the work is done beside the host's threads, unless the host has turned that off.
    private static void CollectInBackground()
    {
        static long Last() =>
            Math.Max(GC.GetGCMemoryInfo(GCKind.Background).Index, GC.GetGCMemoryInfo(GCKind.FullBlocking).Index);

        long before = Last();
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: false);
        SpinWait.SpinUntil(() => Last() != before, TimeSpan.FromSeconds(10));
    }

    // Counting a little less keeps a run that sits just under its limit from being counted at every check.
    private long WithSlack(long held) => Math.Min(held, limit - (limit / 16));

    private long TakeAllocated()
    {
        long before = _allocated;
        return (_allocated = GC.GetAllocatedBytesForCurrentThread()) - before;
    }

    private long Count(long room, bool isInEscape)
    {
        holdings.ClearReleased();
        long values = CountValues(room);

        // Scratch memory cannot be walked, and much of it may be garbage. Collecting the young objects shows most of
        // that, at a cost that does not grow with the host's heap.
        long unknown = holdings.ScratchBytes + _output;
        long Held() => values + Math.Clamp(Heap - _heapAtStart - values, 0, unknown);
        if (values <= room && Held() > room)
        {
            GC.Collect(generation: 1);
            if (isInEscape && Held() > room)
            {
                CollectInBackground();
            }
        }

        return Held();
    }

    private long CountValues(long room)
    {
        IEnumerable<object> roots =
            holdings.Variables.Concat(holdings.HeldObjects).OfType<object>().Except(_inputs, _inputs.Comparer);
        var quick = new Census(room);
        long bound = quick.TotalOf(roots);
        if (bound <= room)
        {
            return bound;
        }

        // What the run was given is not its own, and a value that it holds twice takes its room once.
        var seen = new HashSet<object>(Math.Clamp(quick.Count, 0, MostPresized), _inputs.Comparer);
        new Census(long.MaxValue, seen).TotalOf(_inputs);
        return new Census(room, seen).TotalOf(roots);
    }
}
