using System.Collections.Immutable;
using System.Reflection;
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

        if (target == typeof(string) || ReflectedShape.ElementOf(target) is not { } element)
        {
            return null;
        }

        Exporter? dictionary = Is(element, typeof(KeyValuePair<,>))
            ? PlanWith(nameof(PlanDictionary), element.GenericTypeArguments, type, target)
            : null;
        return dictionary ?? PlanWith(nameof(PlanCollection), [element], type, target);
    }

    private static bool Is(Type type, Type definition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition;

    private static Exporter? PlanWith(string method, Type[] typeArguments, HeapType type, Type target) =>
        typeof(ToDotNet).GetMethod(method, BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(typeArguments)
            .CreateDelegate<Func<HeapType, Type, Exporter?>>()(type, target);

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

    private static Exporter? PlanDictionary<TKey, TValue>(HeapType type, Type target)
        where TKey : notnull
    {
        if (target.IsAssignableFrom(typeof(List<KeyValuePair<TKey, TValue>>))
            || !target.IsAssignableFrom(typeof(Dictionary<TKey, TValue>)))
        {
            return null;
        }

        Func<Value, Meter, KeyValuePair<TKey, TValue>[]> toPairs =
            PlanArray<KeyValuePair<TKey, TValue>>(type, mayShare: false);
        return (value, meter) =>
        {
            var dictionary = new Dictionary<TKey, TValue>();
            foreach ((TKey key, TValue item) in toPairs(value, meter))
            {
                meter.Reserve(BytesPerObject);
                if (!dictionary.TryAdd(key, item))
                {
                    throw InteropErrors.RepeatedKey().Raise();
                }
            }

            return dictionary;
        };
    }

    /// <summary>A tuple of a list's elements, or of a structure's fields in their order.</summary>
    private static Exporter? PlanTuple(HeapType type, Type target)
    {
        Type[] itemTypes = ReflectedShape.ItemsOf(target);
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
                : NewTuple(target, [.. items.Select((item, index) =>
                    item(list?[index] ?? value.As<Structure>().Field(index, meter), meter))]);
        };
    }

    private static object? NewTuple(Type tuple, object?[] items) => Activator.CreateInstance(
        tuple,
        tuple.GenericTypeArguments is { Length: 8 } parts ? [.. items[..7], NewTuple(parts[7], items[7..])] : items);
}
