using System.Reflection;
using System.Runtime.CompilerServices;

namespace HeapLang.Interop;

/// <summary>A type as reflection describes it. The names of a tuple's items do not reach it.</summary>
internal sealed class ReflectedShape(Type type) : TypeShape
{
    // Weak, so that it does not keep the code of an escape loaded.
    private static readonly ConditionalWeakTable<Type, MemberInfo[]> KnownMembers = [];

    protected override string FullName => $"{type.Namespace}.{type.Name}";

    protected override bool IsEnum => type.IsEnum;

    protected override IReadOnlyList<TypeShape> TypeArguments =>
        [.. type.GenericTypeArguments.Select(argument => new ReflectedShape(argument))];

    protected override TypeShape? Element => ElementOf(type) is { } element ? new ReflectedShape(element) : null;

    protected override IReadOnlyList<(string? Name, TypeShape Type)>? Items =>
        IsTuple(type) ? [.. ItemsOf(type).Select(item => ((string?)null, (TypeShape)new ReflectedShape(item)))] : null;

    protected override IEnumerable<(string Name, TypeShape Type)> Members =>
        MembersOf(type).Select(member => (member.Name, (TypeShape)new ReflectedShape(TypeOf(member))));

    public static Type? ElementOf(Type type) => type.GetInterfaces().Prepend(type)
        .FirstOrDefault(face => face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IEnumerable<>))
        ?.GenericTypeArguments[0];

    public static bool IsTuple(Type type) => type.IsGenericType && type.IsAssignableTo(typeof(ITuple));

    /// <summary>
    /// The types of a tuple's items. From the eighth on, .NET keeps them in a tuple within the tuple.
    /// </summary>
    public static Type[] ItemsOf(Type tuple) => tuple.GenericTypeArguments is { Length: 8 } items
        ? [.. items[..7], .. ItemsOf(items[7])]
        : tuple.GenericTypeArguments;

    /// <summary>The public properties that can be read, then the public fields, each in the order written.</summary>
    public static MemberInfo[] MembersOf(Type type) => KnownMembers.GetValue(type, static type =>
    [
        .. type.GetMembers(BindingFlags.Public | BindingFlags.Instance)
            .Where(member => member is FieldInfo
                || (member is PropertyInfo { GetMethod.IsPublic: true } read && read.GetIndexParameters().Length == 0))
            .DistinctBy(member => member.Name)
            .OrderBy(member => member is FieldInfo)
            .ThenBy(member => member.MetadataToken),
    ]);

    public static Type TypeOf(MemberInfo member) =>
        member is PropertyInfo property ? property.PropertyType : ((FieldInfo)member).FieldType;

    public override string ToString() => type.IsGenericType
        ? $"{type.Name.Split('`')[0]}<{string.Join(", ", TypeArguments)}>"
        : type.Name;
}
