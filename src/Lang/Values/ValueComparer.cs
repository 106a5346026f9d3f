using System.Numerics;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>
/// Equality and a total order on values of one type: numbers exactly, whatever their kinds; texts by code unit and
/// after numbers; lists and structures lexicographically.
/// </summary>
internal sealed class ValueComparer(Meter meter) : IEqualityComparer<Value>
{
    public static int Compare(Value a, Value b, Meter meter)
    {
        if (a.IsSmall && b.IsSmall)
        {
            return a.Small.CompareTo(b.Small);
        }

        switch (a.Object, b.Object)
        {
            case (string left, string right):
                meter.Tick(Math.Min(left.Length, right.Length) / 16);
                return string.CompareOrdinal(left, right);
            case (string, _):
                return 1;
            case (_, string):
                return -1;
            case (ListSource, _):
                return Compare(a.List(meter), b.List(meter), meter);
            case (Structure left, Structure right):
                return Compare(left.Canonical(meter), right.Canonical(meter), meter);
            default:
                return CompareNumbers(a, b);
        }
    }

    public bool Equals(Value a, Value b) => Compare(a, b, meter) == 0;

    public int GetHashCode(Value value) => value.Object switch
    {
        null => value.Small.GetHashCode(),
        string text => text.GetHashCode(StringComparison.Ordinal),
        ListSource => Hash(value.List(meter)),
        Structure structure => Hash(structure.Canonical(meter)),
        BigInteger big => big.GetHashCode(),
        _ when double.IsInteger(value.Real) => GetHashCode(Value.Of(new BigInteger(value.Real))),
        _ => value.Real.GetHashCode(),
    };

    private static int Compare(ListValue a, ListValue b, Meter meter)
    {
        int shared = Math.Min(a.Count, b.Count);
        meter.Tick(shared);
        if (a is IntList left && b is IntList right)
        {
            return left.Items.AsSpan().SequenceCompareTo(right.Items);
        }

        for (int position = 0; position < shared; position++)
        {
            if (Compare(a[position], b[position], meter) is not 0 and var order)
            {
                return order;
            }
        }

        return a.Count.CompareTo(b.Count);
    }

    private static int CompareNumbers(Value a, Value b)
    {
        if (a.IsInfinite || b.IsInfinite)
        {
            return (a.IsInfinite ? Math.Sign(a.Real) : 0).CompareTo(b.IsInfinite ? Math.Sign(b.Real) : 0);
        }

        return (a.IsReal, b.IsReal) switch
        {
            (true, true) => a.Real.CompareTo(b.Real),
            (false, false) => a.Big.CompareTo(b.Big),
            (false, true) => CompareIntWithReal(a.Big, b.Real),
            (true, false) => -CompareIntWithReal(b.Big, a.Real),
        };
    }

    // Rounding the Int to a Real would make neighbouring large Ints equal.
    private static int CompareIntWithReal(BigInteger whole, double real) =>
        whole.CompareTo(new BigInteger(Math.Floor(real))) is not 0 and var order
            ? order
            : double.IsInteger(real) ? 0 : -1;

    private int Hash(ListValue list)
    {
        meter.Tick(list.Count);
        var hash = default(HashCode);
        for (int position = 0; position < list.Count; position++)
        {
            hash.Add(GetHashCode(list[position]));
        }

        return hash.ToHashCode();
    }
}
