using System.Collections;
using System.Collections.Immutable;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using HeapLang.Diagnostics;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Interop;

/// <summary>
/// Turns .NET objects into values, for the host's variables and for the results of its functions and of escapes.
/// Whatever could change later is copied.
/// </summary>
/// <param name="meter">Pays for the work, so that an endless sequence meets a limit.</param>
/// <param name="subjects">The values that the .NET code was given, from which a witness takes its labels.</param>
internal readonly struct FromDotNet(Meter meter, Value[] subjects)
{
    private const int BytesPerField = 32;

    /// <summary>Converts an object to the type that <see cref="TypeShape"/> gives for its static type.</summary>
    /// <exception cref="ProblemException">It holds a null or a NaN.</exception>
    public Value Convert(object? item, HeapType type) =>
        item?.GetType() == typeof(int[]) ? Copy((int[])item) : OfAnyType(item, type);

    private Value OfAnyType(object? item, HeapType type) => item switch
    {
        int number => Value.Of(number),
        HeapNumberList<int> numbers => Copy(numbers),
        _ when type == HeapType.Nothing => Value.Nothing,
        null => throw InteropErrors.Null(type).Raise(),
        _ when type is NamedType => OfNamedType(item),
        ITuple tuple => OfParts(index => tuple[index], tuple.Length, type),
        _ when type is RecordType => OfParts(index => Member(item, type.Fields[index].Name), type.Fields.Length, type),
        IEnumerable items => OfSequence(items, type.ElementAt(0)!),
        _ => OfParts(index => Member(item, index == 0 ? "Key" : "Value"), 2, type),
    };

    public static Value OfReal(double real) =>
        double.IsNaN(real) ? throw InteropErrors.NotANumber().Raise() : Value.Of(real);

    private static object? Member(object owner, string field)
    {
        MemberInfo[] members = HostTypes.MembersOf(owner.GetType());
        string name = CSharpNames.Spell(field);

        // Only Bounds has its fields renamed: lower, upper, exact and witness.
        MemberInfo member = Array.Find(members, member => member.Name == name || member.Name == field)
            ?? members.First(member => member.Name.EndsWith(field, StringComparison.OrdinalIgnoreCase));
        return member is PropertyInfo property
            ? property.GetValue(owner, BindingFlags.DoNotWrapExceptions, null, null, null)
            : ((FieldInfo)member).GetValue(owner);
    }

    private Value OfNamedType(object item) => item switch
    {
        bool truth => Value.Of(truth),
        string text => OfText(text),
        char or Enum => OfText($"{item}"),
        TimeSpan duration => Value.Of(duration),
        double real => OfReal(real),
        float real => OfReal(real),
        Half real => OfReal((double)real),
        decimal real =>
            Value.Of(double.Parse(real.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)),
        long number => Value.Of(number),
        BigInteger number => OfBig(number),
        IFormattable number =>
            Value.Of(
                BigInteger.Parse(number.ToString(null, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)),
        _ => Value.Of(new LibraryObjects(meter, subjects).Wrap(item)),
    };

    private Value OfText(string text)
    {
        meter.Reserve(text.Length, sizeof(char));
        return Value.Of(text);
    }

    private Value OfBig(BigInteger number)
    {
        IntSize.RequireBits(number.GetBitLength());
        meter.Reserve(number.GetByteCount());
        return Value.Of(number);
    }

    private Value Copy(ReadOnlySpan<int> numbers)
    {
        meter.Reserve(numbers.Length, sizeof(int));
        return Value.Of(new IntList(numbers.ToArray()));
    }

    private Value OfSequence(IEnumerable items, HeapType element)
    {
        if (items is ImmutableArray<int> { IsDefault: false } numbers)
        {
            return Copy(numbers.AsSpan());
        }

        var list = new ListBuilder(meter);
        foreach (object? item in items)
        {
            list.Add(Convert(item, element));
        }

        return Value.Of(list.Build());
    }

    private Value OfParts(Func<int, object?> part, int count, HeapType type)
    {
        var values = new Value[meter.Reserve(count, BytesPerField)];
        for (int index = 0; index < count; index++)
        {
            values[index] = Convert(part(index), type.ElementAt(index) ?? type.Fields[index].Type);
        }

        return type is RecordType ? Value.Record(values) : Value.Of(ListValue.From(values, meter));
    }
}
