using System.Reflection;
using System.Runtime.CompilerServices;

namespace HeapLang.Interop;

/// <summary>A type as reflection describes it. The names of a tuple's items do not reach it.</summary>
internal sealed class ReflectedShape(Type type) : TypeShape
{
    protected override string FullName => $"{type.Namespace}.{type.Name}";

    protected override bool IsEnum => type.IsEnum;

    protected override IReadOnlyList<TypeShape> TypeArguments =>
        [.. type.GenericTypeArguments.Select(argument => new ReflectedShape(argument))];

    protected override TypeShape? Element =>
        HostTypes.ElementOf(type) is { } element ? new ReflectedShape(element) : null;

    protected override IReadOnlyList<(string? Name, TypeShape Type)>? Items =>
        IsTuple(type) ? [.. ItemsOf(type).Select(item => ((string?)null, (TypeShape)new ReflectedShape(item)))] : null;

    protected override IEnumerable<(string Name, TypeShape Type)> Members =>
        HostTypes.MembersOf(type).Select(member => (member.Name, (TypeShape)new ReflectedShape(TypeOf(member))));

    public static bool IsTuple(Type type) => type.IsGenericType && type.IsAssignableTo(typeof(ITuple));

    /// <summary>
    /// The types of a tuple's items. From the eighth on, .NET keeps them in a tuple within the tuple.
    /// </summary>
    public static Type[] ItemsOf(Type tuple) => tuple.GenericTypeArguments is { Length: 8 } items
        ? [.. items[..7], .. ItemsOf(items[7])]
        : tuple.GenericTypeArguments;

    public static Type TypeOf(MemberInfo member) =>
        member is PropertyInfo property ? property.PropertyType : ((FieldInfo)member).FieldType;

    public override string ToString() => type.IsGenericType
        ? $"{type.Name.Split('`')[0]}<{string.Join(", ", TypeArguments)}>"
        : type.Name;
}
