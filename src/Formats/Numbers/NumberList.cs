using System.Numerics;
using System.Runtime.InteropServices;

namespace HeapLang.Formats;

/// <summary>
/// A sequence as it is read: whole numbers of any size, kept exact, until a real makes them all reals.
/// </summary>
internal sealed class NumberList
{
    /// <summary>Up to this size, every whole number is a real too.</summary>
    private const long ExactInReal = 1L << 53;

    // Each cell is a whole number or the bits of a real, so that a late real converts the list in place.
    private readonly List<long> _cells = [];
    private readonly Dictionary<int, BigInteger> _large = [];

    public int Count => _cells.Count;

    public bool IsWhole { get; private set; } = true;

    /// <summary>
    /// The whole numbers that a real may not hold exactly, by position. They are kept among reals too.
    /// </summary>
    public IReadOnlyDictionary<int, BigInteger> Large => _large;

    /// <summary>The values while <see cref="IsWhole"/>, but for those of <see cref="Large"/> that do not fit.</summary>
    public ReadOnlySpan<long> Wholes => CollectionsMarshal.AsSpan(_cells);

    /// <summary>The values unless <see cref="IsWhole"/>.</summary>
    public Span<double> Reals => MemoryMarshal.Cast<long, double>(CollectionsMarshal.AsSpan(_cells));

    public void MakeRoom(int count) => _cells.EnsureCapacity(count);

    public void Add(long whole)
    {
        if (!IsWhole && whole is > ExactInReal or < -ExactInReal)
        {
            _large[Count] = whole;
        }

        _cells.Add(IsWhole ? whole : BitConverter.DoubleToInt64Bits(whole));
    }

    public void Add(BigInteger whole)
    {
        if (whole >= long.MinValue && whole <= long.MaxValue)
        {
            Add((long)whole);
            return;
        }

        _large[Count] = whole;
        _cells.Add(IsWhole ? 0 : BitConverter.DoubleToInt64Bits((double)whole));
    }

    public void Add(double real)
    {
        MakeReal();
        _cells.Add(BitConverter.DoubleToInt64Bits(real));
    }

    /// <summary>The whole numbers in 32 bits, or null if one does not fit.</summary>
    public int[]? TryNarrow()
    {
        ReadOnlySpan<long> wholes = Wholes;
        int[] narrow = new int[wholes.Length];
        for (int index = 0; index < wholes.Length; index++)
        {
            narrow[index] = (int)wholes[index];
            if (narrow[index] != wholes[index])
            {
                return null;
            }
        }

        return narrow;
    }

    public void MakeReal()
    {
        for (int index = 0; IsWhole && index < Count; index++)
        {
            if (_cells[index] is > ExactInReal or < -ExactInReal)
            {
                _large[index] = _cells[index];
            }

            Reals[index] = _large.Count > 0 && _large.TryGetValue(index, out BigInteger large)
                ? (double)large
                : _cells[index];
        }

        IsWhole = false;
    }
}
