using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Interop;

// Generic types and methods for the elements that a host names. Native AOT has code for any class as an element, but
// for a struct only where the program spells that type or method out.
internal static partial class ToDotNet
{
    private const string Guarded = "Where Native AOT lacks the code, another way is taken or an error says so.";

    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = Guarded)]
    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The method asks nothing of its argument.")]
    private static Exporter? PlanCollectionOf(Type element, HeapType type, Type target)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported && element.IsValueType)
        {
            return (PrecompiledPlanner(element) ?? PlanByReflection)(type, target);
        }

        return typeof(ToDotNet).GetMethod(nameof(PlanCollection), BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(element)
            .CreateDelegate<Func<HeapType, Type, Exporter?>>()(type, target);
    }

    private static Func<HeapType, Type, Exporter?>? PrecompiledPlanner(Type element) =>
        element == typeof(int) ? PlanCollection<int>
        : element == typeof(long) ? PlanCollection<long>
        : element == typeof(BigInteger) ? PlanCollection<BigInteger>
        : element == typeof(double) ? PlanCollection<double>
        : element == typeof(decimal) ? PlanCollection<decimal>
        : element == typeof(bool) ? PlanCollection<bool>
        : null;

    private static Exporter? PlanByReflection(HeapType type, Type target)
    {
        Type element = HostTypes.ElementOf(target)!;
        Func<Value, Meter, IEnumerable<object?>> items = PlanEach(type, part => Plan(part, element));
        if (target.IsSZArray)
        {
            return (value, meter) =>
            {
                object?[] boxed = [.. items(value, meter)];
                var array = Array.CreateInstanceFromArrayType(target, boxed.Length);
                Array.Copy(boxed, array, boxed.Length);
                return array;
            };
        }

        Type chosen = ClassFor(target, typeof(List<>), element) ?? ClassFor(target, typeof(HashSet<>), element)
            ?? throw InteropErrors.NotPrecompiled(target).Raise();
        MethodInfo add = HostTypes.AdderOf(chosen);
        return (value, meter) =>
        {
            object collection = HostTypes.New(chosen);
            foreach (object? item in items(value, meter))
            {
                add.Invoke(collection, [item]);
            }

            return collection;
        };
    }

    /// <summary>A generic class with these arguments, if it is the target or has it as an interface.</summary>
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = Guarded)]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "The classes ask nothing of their arguments.")]
    private static Type? ClassFor(Type target, Type definition, params Type[] arguments)
    {
        try
        {
            Type chosen = target.IsInterface ? definition.MakeGenericType(arguments) : target;
            return Is(chosen, definition) && target.IsAssignableFrom(chosen) ? chosen : null;
        }
        catch (NotSupportedException)
        {
            throw InteropErrors.NotPrecompiled(target).Raise();
        }
    }
}
