using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using HeapLang.Formats;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>
/// A run-time value: 64 bits and a reference. Small Ints, Reals, Bools and Durations allocate nothing. Bools and
/// Durations are stored as Ints, since the static type tells them apart.
/// </summary>
internal readonly struct Value
{
    private static readonly object RealTag = new();
    private static readonly object InfinityTag = new();
    private static readonly object AbsentTag = new();

    private readonly object? _object;
    private readonly long _bits;

    private Value(object? reference, long bits) => (_object, _bits) = (reference, bits);

    public static Value Nothing => default;

    public static Value Infinity => new(InfinityTag, 1);

    public static Value NegativeInfinity => new(InfinityTag, -1);

    /// <summary>Stands for an optional argument that was not given.</summary>
    public static Value Absent => new(AbsentTag, 0);

    /// <summary>Whether it is an Int that fits in <see cref="Small"/>.</summary>
    public bool IsSmall => _object is null;

    public bool IsReal => _object == RealTag;

    /// <summary>Whether it is an infinite Int or Real.</summary>
    public bool IsInfinite => _object == InfinityTag || (IsReal && double.IsInfinity(Real));

    public bool IsAbsent => _object == AbsentTag;

    public object? Object => _object;

    public long Small => _bits;

    public bool Bool => _bits != 0;

    public TimeSpan Duration => TimeSpan.FromTicks(_bits);

    public string Text => (string)_object!;

    /// <summary>A finite Int.</summary>
    public BigInteger Big => _object is BigInteger big ? big : _bits;

    /// <summary>Any number, rounded if need be.</summary>
    public double Real => IsReal ? BitConverter.Int64BitsToDouble(_bits)
        : _object == InfinityTag ? _bits * double.PositiveInfinity
        : _object is BigInteger big ? BigReals.Nearest(big)
        : _bits;

    /// <summary>A list, stored or lazy.</summary>
    public ListSource Source => (ListSource)_object!;

    /// <summary>A vertex's label.</summary>
    public string Label => _object as string ?? Big.ToString(CultureInfo.InvariantCulture);

    public static Value Of(long number) => new(null, number);

    public static Value Of(bool truth) => new(null, truth ? 1 : 0);

    public static Value Of(double real) => new(RealTag, BitConverter.DoubleToInt64Bits(real));

    public static Value Of(TimeSpan duration) => new(null, duration.Ticks);

    public static Value Of(BigInteger number) =>
        number >= long.MinValue && number <= long.MaxValue ? Of((long)number) : new(number, 0);

    public static Value Of(string text) => new(text, 0);

    public static Value Of(ListSource list) => new(list, 0);

    public static Value Of(Structure structure) => new(structure, 0);

    /// <summary>Holds something that scripts cannot see, such as a function.</summary>
    public static Value Opaque(object reference) => new(reference, 0);

    public static Value Vertex(string label) =>
        VertexNames.SpellsNumber(label) ? Of(BigInteger.Parse(label, CultureInfo.InvariantCulture)) : Of(label);

    public static Value Vertex(VertexNames names, int vertex) =>
        names.IsNumbered ? Of(vertex + 1) : Vertex(names[vertex]);

    public static Value Record(params Value[] fields) => Of(new RecordValue(fields));

    /// <summary>The list, with its elements computed if it is lazy.</summary>
    public ListValue List(Meter meter) => _object as ListValue ?? Source.Store(meter);

    /// <summary>The same value, fit to be put inside another: a lazy list never is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Stored(Meter meter) => _object is LazyList lazy ? Of(lazy.Store(meter)) : this;

    public T As<T>()
        where T : class => (T)_object!;
}
