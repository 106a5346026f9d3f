using System.Globalization;
using System.Numerics;
using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Interop;

/// <summary>Makes a .NET object of a value. It fails rather than lose anything.</summary>
internal delegate object? Exporter(Value value, Meter meter);

/// <summary>
/// Plans how values of a type become objects of a .NET type: for the host's results, for the arguments of its functions
/// and for the variables of escapes. This part has the single values.
/// </summary>
internal static partial class ToDotNet
{
    private static readonly Dictionary<Type, Func<BigInteger, object>> Integers = new()
    {
        [typeof(int)] = number => (int)number,
        [typeof(long)] = number => (long)number,
        [typeof(short)] = number => (short)number,
        [typeof(sbyte)] = number => (sbyte)number,
        [typeof(nint)] = number => (nint)number,
        [typeof(Int128)] = number => (Int128)number,
        [typeof(uint)] = number => (uint)number,
        [typeof(ulong)] = number => (ulong)number,
        [typeof(ushort)] = number => (ushort)number,
        [typeof(byte)] = number => (byte)number,
        [typeof(nuint)] = number => (nuint)number,
        [typeof(UInt128)] = number => (UInt128)number,
        [typeof(BigInteger)] = number => number,
    };

    /// <exception cref="ProblemException">No value of the one type can become the other.</exception>
    public static Exporter Plan(HeapType type, Type target) => target switch
    {
        _ when type == HeapType.Never => (_, _) => null,
        _ when target == typeof(object) => PlanUntyped(type),
        _ when Nullable.GetUnderlyingType(target) is { } underlying => Plan(type, underlying),
        _ when target == LibraryObjects.Classes.GetValueOrDefault(type)
            || (type == HeapType.NiceDecomposition && target == typeof(TreeDecomposition)) =>
            (value, _) => LibraryObjects.Unwrap(value.As<Structure>(), asNice: target == typeof(NiceDecomposition)),
        _ when type.ElementAt(0) is not null => PlanList(type, target),
        _ when !type.Fields.IsEmpty => PlanStructure(type, target),
        _ => PlanScalar(type, target),
    } ?? throw InteropErrors.NotAssignable(type, target).Raise();

    private static Exporter? PlanScalar(HeapType type, Type target) => target switch
    {
        _ when target == typeof(bool) && type == HeapType.Bool => (value, _) => value.Bool,
        _ when target == typeof(TimeSpan) && type == HeapType.Duration => (value, _) => value.Duration,
        _ when type == HeapType.Text || (type == HeapType.Vertex && !Integers.ContainsKey(target)) => PlanText(target),
        _ when Integers.TryGetValue(target, out Func<BigInteger, object>? narrow) =>
            Conversion.Find(type, HeapType.Int) is { } toInt
                ? (value, meter) => ToInteger(toInt(value, meter), narrow, target)
                : null,
        _ => Conversion.Find(type, HeapType.Real) is { } toReal ? PlanReal(toReal, target) : null,
    };

    private static Exporter? PlanText(Type target) => target switch
    {
        _ when target == typeof(string) => (value, _) => value.Label,
        _ when target == typeof(char) => (value, _) => value.Label is [var unit] ? unit : throw Misfit(value, target),
        { IsEnum: true } => (value, _) =>
            Enum.GetNames(target).FirstOrDefault(name => AreAlike(name, value.Label)) is { } member
                ? Enum.Parse(target, member)
                : throw Misfit(value, target),
        _ => null,
    };

    private static object ToInteger(Value whole, Func<BigInteger, object> narrow, Type target)
    {
        try
        {
            return whole.IsInfinite ? throw Misfit(whole, target) : narrow(whole.Big);
        }
        catch (OverflowException)
        {
            throw Misfit(whole, target);
        }
    }

    private static Exporter? PlanReal(Converter toReal, Type target) => target switch
    {
        _ when target == typeof(double) => (value, meter) => toReal(value, meter).Real,
        _ when target == typeof(float) => (value, meter) =>
            toReal(value, meter).Real is var real && (float)real == real ? (float)real : throw Misfit(value, target),
        _ when target == typeof(decimal) => (value, _) => ToDecimal(value),
        _ => null,
    };

    // By way of its digits, so that 0.1 is 0.1m. A Real must read back as it was.
    private static decimal ToDecimal(Value number)
    {
        CultureInfo plain = CultureInfo.InvariantCulture;
        bool fits = decimal.TryParse(Scalars.Number(number), NumberStyles.Float, plain, out decimal exact)
            && (!number.IsReal || double.Parse(exact.ToString(plain), plain) == number.Real);
        return fits ? exact : throw Misfit(number, typeof(decimal));
    }

    // With no type to go by, a value keeps the shape that it has in the script, labels and all.
    private static Exporter PlanUntyped(HeapType type) => type switch
    {
        _ when type == HeapType.Nothing => (_, _) => null,
        _ when type == HeapType.Bool => Plan(type, typeof(bool)),
        _ when type == HeapType.Duration => Plan(type, typeof(TimeSpan)),
        _ when type == HeapType.Text || type == HeapType.Vertex => Plan(type, typeof(string)),
        { IsNumeric: true } => (value, _) => value switch
        {
            { IsReal: true } or { IsInfinite: true } => value.Real,
            _ when IntList.Holds(value) => (int)value.Small,
            { IsSmall: true } => value.Small,
            _ => (object)value.Big,
        },
        _ => Plan(type, type.ElementAt(0) is null ? typeof(Dictionary<string, object>) : typeof(object[])),
    };

    private static ProblemException Misfit(Value value, Type target) => InteropErrors.DoesNotFit(value, target).Raise();

    /// <summary>Whether two names differ only as .NET's and HeapLang's habits do, like MaxGap and max_gap.</summary>
    private static bool AreAlike(string one, string other) =>
        string.Equals(one.Replace("_", ""), other.Replace("_", ""), StringComparison.OrdinalIgnoreCase);
}
