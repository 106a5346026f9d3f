using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using HeapLang.Algorithms;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Interop;

// Records, graphs and witnesses, as the host's own types. Fields are matched by name, and vertices are their labels.
internal static partial class ToDotNet
{
    private static Exporter? PlanStructure(HeapType type, Type target) => target switch
    {
        _ when ReflectedShape.IsTuple(target) => PlanTuple(type, target),
        _ when Is(target, typeof(Bounds<>)) => PlanBounds(type, target),
        _ when HostTypes.ElementOf(target) is { } element =>
            Is(element, typeof(KeyValuePair<,>)) && element.GenericTypeArguments[0] == typeof(string)
                ? PlanFieldsByName(type, target, element.GenericTypeArguments[1])
                : null,

        // Filling a library type by name would pass positions from 1 off as positions from 0.
        _ when target.IsAbstract || target.IsEnum || target.Assembly == typeof(Heap).Assembly
            || target.Namespace?.Split('.')[0] == nameof(System) => null,
        _ => PlanRecord(type, target),
    };

    private static Exporter? PlanBounds(HeapType type, Type target)
    {
        if (type.Fields is not [_, _, _, var last] || type != HeapType.BoundsOf(last.Type))
        {
            return null;
        }

        (Exporter bound, Exporter witness) =
            (Plan(HeapType.Int, typeof(int)), Plan(last.Type, target.GenericTypeArguments[0]));
        return (value, meter) =>
        {
            var record = value.As<RecordValue>();
            return HostTypes.New(
                target,
                bound(record.Field(0, meter), meter),
                bound(record.Field(1, meter), meter),
                witness(record.Field(3, meter), meter),
                (record as BoundsValue)?.StopReason ?? StopReason.Time);
        };
    }

    private static Exporter? PlanFieldsByName(HeapType type, Type target, Type item)
    {
        Exporter[] fields = [.. type.Fields.Select((_, index) => PlanField(type, index, item))];
        Type? chosen = ClassFor(target, typeof(Dictionary<,>), typeof(string), item);
        return chosen is null ? null : (value, meter) =>
        {
            var dictionary = (IDictionary)HostTypes.New(chosen);
            foreach ((Field field, Exporter export) in type.Fields.Zip(fields))
            {
                dictionary[field.Name] = export(value, meter);
            }

            return dictionary;
        };
    }

    private static Exporter PlanField(HeapType type, int index, Type target)
    {
        Exporter field = Plan(type.Fields[index].Type, target);
        return (value, meter) =>
        {
            meter.Reserve(BytesPerObject);
            return field(value.As<Structure>().Field(index, meter), meter);
        };
    }

    /// <summary>
    /// Uses the fullest constructor that the fields can serve, then sets the members that it left out.
    /// </summary>
    private static Exporter? PlanRecord(HeapType type, Type target)
    {
        ConstructorInfo[] constructors =
            [.. HostTypes.ConstructorsOf(target).OrderByDescending(each => each.GetParameters().Length)];
        ConstructorInfo? constructor = constructors.FirstOrDefault(each =>
            each.GetParameters().All(parameter => parameter.HasDefaultValue || IndexOf(type, parameter.Name!) >= 0))
            ?? constructors.FirstOrDefault();
        ParameterInfo[] parameters = constructor?.GetParameters() ?? [];
        Exporter[] arguments = [.. parameters.Select(parameter =>
            parameter.HasDefaultValue && IndexOf(type, parameter.Name!) < 0
                ? (_, _) => parameter.DefaultValue
                : PlanMember(type, target, parameter.Name!, parameter.ParameterType))];
        (MemberInfo Member, Exporter Export)[] settings = [.. HostTypes.MembersOf(target)
            .Where(member => member is FieldInfo { IsInitOnly: false } or PropertyInfo { SetMethod.IsPublic: true })
            .Where(member => !parameters.Any(parameter => AreAlike(parameter.Name!, member.Name)))
            .Where(member => IndexOf(type, member.Name) >= 0 || member.IsDefined(typeof(RequiredMemberAttribute)))
            .Select(member => (member, PlanMember(type, target, member.Name, ReflectedShape.TypeOf(member))))];
        bool isUnrelated = arguments.Length + settings.Length == 0 && HostTypes.MembersOf(target).Length > 0;
        return isUnrelated || (constructor is null && !target.IsValueType) ? null : (value, meter) => NewRecord(
            target,
            constructor,
            [.. arguments.Select(argument => argument(value, meter))],
            settings.Select(setting => (setting.Member, setting.Export(value, meter))));
    }

    private static object NewRecord(
        Type target, ConstructorInfo? constructor, object?[] arguments, IEnumerable<(MemberInfo, object?)> settings)
    {
        try
        {
            object record = constructor?.Invoke(arguments) ?? HostTypes.New(target);
            foreach ((MemberInfo member, object? item) in settings)
            {
                (member as PropertyInfo)?.SetValue(record, item);
                (member as FieldInfo)?.SetValue(record, item);
            }

            return record;
        }
        catch (TargetInvocationException thrown) when (thrown.InnerException is { } refusal)
        {
            throw InteropErrors.HostFailure(target.Name, refusal).Raise(cause: refusal);
        }
    }

    private static Exporter PlanMember(HeapType type, Type owner, string name, Type target) =>
        IndexOf(type, name) is >= 0 and var index
            ? PlanField(type, index, target)
            : throw InteropErrors.MissingField(type, owner, name).Raise();

    private static int IndexOf(HeapType type, string member) =>
        type.IndexOfField(CSharpNames.Restore(member)) is >= 0 and var exact
            ? exact
            : type.Fields.Select(field => field.Name).ToList().FindIndex(field => AreAlike(field, member));
}
