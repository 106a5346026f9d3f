using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using HeapLang.Algorithms.BinaryTrees.Reduction;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>
/// Where the terminals of a join sit in a state's two words. Each has a slot in the partition. A hub also
/// has a field in the degrees, topped by a guard bit, so that one addition compares all degrees with their limits.
/// </summary>
internal sealed class StateLayout(CapacityGraph graph)
{
    public const int MostTerminals = 15;

    private readonly Slot[] _slots = new Slot[MostTerminals];
    private readonly ulong[] _slotOfGuard = new ulong[64];
    private ulong _toCapacity;
    private ulong _pastCapacity;
    private ulong _floored;
    private ulong _openFields;

    public bool SeeksPath => graph.HasOnlyPaths;

    public int OpenCount { get; private set; }

    /// <summary>The slots whose vertices have no edges left after the join.</summary>
    public ulong Closing { get; private set; }

    public ulong Hubs { get; private set; }

    public ulong Guards { get; private set; }

    public static bool Fits(CapacityGraph graph, ReadOnlySpan<Terminal> terminals)
    {
        int bits = 0;
        foreach (Terminal terminal in terminals)
        {
            bits += FieldBits(graph, terminal.Vertex);
        }

        return terminals.Length <= MostTerminals && bits < 64;
    }

    public static int FieldBits(CapacityGraph graph, int vertex) =>
        graph.IsHub(vertex) ? BitOperations.Log2((uint)graph.Capacities[vertex]) + 2 : 0;

    /// <summary>Lays out the terminals. The open ones come first, so the result is a prefix of the layout.</summary>
    public void Arrange(ReadOnlySpan<Terminal> terminals, int openCount)
    {
        (OpenCount, Closing) = (openCount, Partitions.Below(terminals.Length) & ~Partitions.Below(openCount));
        Hubs = Guards = _toCapacity = _pastCapacity = _floored = _openFields = 0;
        for (int slot = 0, shift = 0; slot < terminals.Length; slot++)
        {
            (int vertex, int covered) = terminals[slot];
            (int bits, int capacity) = (FieldBits(graph, vertex), graph.Capacities[vertex]);
            int floor = capacity - (graph.Degree(vertex) - covered);
            _slots[slot] = new Slot(vertex, graph.Weights[vertex], capacity, shift, (1UL << bits) - 1, floor);
            if (bits > 0)
            {
                ulong guard = 1UL << (shift + bits - 1);
                Hubs |= _slotOfGuard[shift + bits - 1] = Partitions.Only(slot);
                Guards |= guard;
                _toCapacity |= guard - ((ulong)capacity << shift);
                _pastCapacity |= guard - ((ulong)(capacity + 1) << shift);
                _floored |= floor > 0 && slot < openCount ? Partitions.Only(slot) : 0;
                _openFields |= slot < openCount ? _slots[slot].Mask << shift : 0;
            }

            shift += bits;
        }
    }

    public ref readonly Slot this[int slot] => ref _slots[slot];

    public int SlotOf(int vertex)
    {
        int slot = 0;
        while (_slots[slot].Vertex != vertex)
        {
            slot++;
        }

        return slot;
    }

    /// <summary>A bit for each of up to 64 other degrees that can be added to these within all capacities.</summary>
    public ulong Fitting(ulong degrees, ReadOnlySpan<ulong> others)
    {
        (ulong headroom, ulong fitting, int index) = (degrees + _pastCapacity, 0, 0);
        (var headrooms, var guards) = (Vector256.Create(headroom), Vector256.Create(Guards));
        for (; index + Vector256<ulong>.Count <= others.Length; index += Vector256<ulong>.Count)
        {
            Vector256<ulong> passed = (Vector256.Create(others[index..]) + headrooms) & guards;
            fitting |= (ulong)Vector256.Equals(passed, default).ExtractMostSignificantBits() << index;
        }

        for (; index < others.Length; index++)
        {
            fitting |= (((headroom + others[index]) & Guards) == 0 ? 1UL : 0) << index;
        }

        return fitting;
    }

    /// <summary>The hubs that can take no more edges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Full(ulong degrees)
    {
        if (Bmi2.X64.IsSupported)
        {
            return Bmi2.X64.ParallelBitDeposit(Bmi2.X64.ParallelBitExtract(degrees + _toCapacity, Guards), Hubs);
        }

        ulong slots = 0;
        for (ulong guards = (degrees + _toCapacity) & Guards; guards != 0; guards &= guards - 1)
        {
            slots |= _slotOfGuard[BitOperations.TrailingZeroCount(guards)];
        }

        return slots;
    }

    /// <summary>
    /// The degrees of the open hubs. Capacity that the remaining edges could never fill counts as used.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Normalise(ulong degrees)
    {
        for (ulong slots = _floored; slots != 0; slots &= slots - 1)
        {
            ref readonly Slot slot = ref _slots[Partitions.First(slots)];
            degrees += (ulong)Math.Max(0, slot.Floor - slot.DegreeIn(degrees)) << slot.Shift;
        }

        return degrees & _openFields;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WeightOf(ulong slots)
    {
        int weight = 0;
        for (; slots != 0; slots &= slots - 1)
        {
            weight += _slots[Partitions.First(slots)].Weight;
        }

        return weight;
    }

    /// <summary>The weight of the closing vertices that are not among those touched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LossBeside(ulong touched)
    {
        int loss = 0;
        for (ulong slots = Closing; slots != 0; slots &= slots - 1)
        {
            int slot = Partitions.First(slots);
            loss += _slots[slot].Weight * (~Partitions.LabelOf(touched, slot) & 1);
        }

        return loss;
    }

    /// <summary>A terminal's place: its degree is (degrees >> Shift) &amp; Mask, and is raised to Floor.</summary>
    internal readonly record struct Slot(int Vertex, int Weight, int Capacity, int Shift, ulong Mask, int Floor)
    {
        public int DegreeIn(ulong degrees) => (int)((degrees >> Shift) & Mask);
    }
}
