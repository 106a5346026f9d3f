using System.Collections;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Interop;

// Lists and pairs, as arrays, collections, dictionaries and tuples.
internal static partial class ToDotNet
{
    private const int BytesPerObject = 32;

    private static Exporter? PlanList(HeapType type, Type target)
    {
        if (ReflectedShape.IsTuple(target) || Is(target, typeof(KeyValuePair<,>)))
        {
            return PlanTuple(type, target);
        }

        if (target == typeof(string) || HostTypes.ElementOf(target) is not { } element)
        {
            return null;
        }

        Exporter? dictionary = Is(element, typeof(KeyValuePair<,>)) ? PlanDictionary(type, target, element) : null;
        return dictionary ?? PlanCollectionOf(element, type, target);
    }

    private static bool Is(Type type, Type definition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition;

    private static Exporter? PlanCollection<T>(HeapType type, Type target)
    {
        Func<T[], object>? wrap = target switch
        {
            _ when target == typeof(HeapNumberList<T>) => items => new HeapNumberList<T>(items),
            _ when target == typeof(HeapList<T>) => items => new HeapList<T>(items),
            _ when target == typeof(T[]) => items => items,
            _ when target.IsAssignableFrom(typeof(List<T>)) => items => new List<T>(items),
            _ when target.IsAssignableFrom(typeof(ImmutableArray<T>)) =>
                items => ImmutableCollectionsMarshal.AsImmutableArray(items),
            _ when target.IsAssignableFrom(typeof(HashSet<T>)) => items => new HashSet<T>(items),
            _ => null,
        };
        if (wrap is null)
        {
            return null;
        }

        Func<Value, Meter, T[]> toArray = PlanArray<T>(type, mayShare: target == typeof(HeapNumberList<T>));
        return (value, meter) => wrap(toArray(value, meter));
    }

    private static Func<Value, Meter, T[]> PlanArray<T>(HeapType type, bool mayShare)
    {
        Exporter first = Plan(type.ElementAt(0)!, typeof(T));
        Exporter others = type is PairType pair ? Plan(pair.Second, typeof(T)) : first;
        return (value, meter) =>
        {
            ListValue list = value.List(meter);
            T[]? ready = typeof(T) == typeof(int) ? (list as IntList)?.Items as T[] : (list as RealList)?.Items as T[];
            if (ready is not null && mayShare)
            {
                return ready;
            }

            var items = new T[meter.Reserve(list.Count, Unsafe.SizeOf<T>())];
            ready?.CopyTo(items, 0);
            for (int position = 0; ready is null && position < items.Length; position++)
            {
                meter.Reserve(BytesPerObject);
                items[position] = (T)(position == 0 ? first : others)(list[position], meter)!;
            }

            return items;
        };
    }

    private static Exporter? PlanDictionary(HeapType type, Type target, Type entry)
    {
        // A sequence of pairs keeps their order and their repeats.
        if ((target.IsGenericType && target.GenericTypeArguments is [_])
            || ClassFor(target, typeof(Dictionary<,>), entry.GenericTypeArguments) is not { } chosen)
        {
            return null;
        }

        // A pair that has no such parts is planned as a whole, which refuses it, or serves the empty list.
        Func<Value, Meter, IEnumerable<object?>> pairs = PlanEach(type, pair =>
            (pair.ElementAt(0) is null ? null : PlanParts(pair, entry.GenericTypeArguments, parts => parts))
            ?? Plan(pair, entry));
        return (value, meter) =>
        {
            var dictionary = (IDictionary)HostTypes.New(chosen);
            foreach (object?[] pair in pairs(value, meter).Cast<object?[]>())
            {
                object key = pair[0]!;
                dictionary[key] = dictionary.Contains(key) ? throw InteropErrors.RepeatedKey().Raise() : pair[1];
            }

            return dictionary;
        };
    }

    private static Func<Value, Meter, IEnumerable<object?>> PlanEach(HeapType list, Func<HeapType, Exporter> plan)
    {
        Exporter first = plan(list.ElementAt(0)!);
        Exporter others = list is PairType pair ? plan(pair.Second) : first;
        return (value, meter) => value.List(meter).Elements(meter).Select((element, position) =>
        {
            meter.Reserve(BytesPerObject);
            return (position == 0 ? first : others)(element, meter);
        });
    }

    /// <summary>A tuple of a list's elements, or of a structure's fields in their order.</summary>
    private static Exporter? PlanTuple(HeapType type, Type target) =>
        PlanParts(type, ReflectedShape.ItemsOf(target), items => NewTuple(target, items));

    private static Exporter? PlanParts(HeapType type, Type[] itemTypes, Func<object?[], object> combine)
    {
        bool isList = type.ElementAt(0) is not null;
        if (isList ? type is PairType && itemTypes.Length != 2 : type.Fields.Length != itemTypes.Length)
        {
            return null;
        }

        Exporter[] items =
            [.. itemTypes.Select((item, index) => Plan(type.ElementAt(index) ?? type.Fields[index].Type, item))];
        return (value, meter) =>
        {
            ListValue? list = isList ? value.List(meter) : null;
            return list is not null && list.Count != items.Length
                ? throw ValueErrors.WrongLength(items.Length, list.Count).Raise()
                : combine([.. items.Select((item, index) =>
                    item(list?[index] ?? value.As<Structure>().Field(index, meter), meter))]);
        };
    }

    private static object NewTuple(Type tuple, object?[] items) => HostTypes.New(
        tuple,
        tuple.GenericTypeArguments is { Length: 8 } parts ? [.. items[..7], NewTuple(parts[7], items[7..])] : items);
}
