using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using static System.Diagnostics.CodeAnalysis.DynamicallyAccessedMemberTypes;

namespace HeapLang.Interop;

/// <summary>
/// The reflection on types that a host names, which a trimmer cannot follow. Three things keep what it needs: the
/// annotation <see cref="Members"/>, the framework's types listed here, and for the host's own types, at any depth,
/// buildTransitive/HeapLang.Lang.targets.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = Kept)]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = Kept)]
internal static class HostTypes
{
    /// <summary>What a conversion reads of a type.</summary>
    public const DynamicallyAccessedMemberTypes Members = PublicConstructors | PublicProperties | PublicFields;

    private const string Kept = "See the summary of this class.";
    private const BindingFlags Visible = BindingFlags.Public | BindingFlags.Instance;

    // Weak, so that it does not keep the code of an escape loaded.
    private static readonly ConditionalWeakTable<Type, MemberInfo[]> KnownMembers = [];

    public static Type? ElementOf(Type type) => type.GetInterfaces().Prepend(type)
        .FirstOrDefault(face => face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IEnumerable<>))
        ?.GenericTypeArguments[0];

    /// <summary>The public properties that can be read, then the public fields, each in the order written.</summary>
    [DynamicDependency(PublicProperties, typeof(KeyValuePair<,>))]
    [DynamicDependency(PublicProperties, typeof(Algorithms.Bounds<>))]
    public static MemberInfo[] MembersOf(Type type) => KnownMembers.GetValue(type, FindMembers);

    public static ConstructorInfo[] ConstructorsOf(Type type) => type.GetConstructors();

    /// <summary>A new object of one of these types, or a struct with no constructor.</summary>
    [DynamicDependency(NonPublicConstructors, typeof(Algorithms.Bounds<>))]
    [DynamicDependency(PublicConstructors, typeof(KeyValuePair<,>))]
    [DynamicDependency(PublicConstructors, typeof(ValueTuple<>))]
    [DynamicDependency(PublicConstructors, typeof(ValueTuple<,>))]
    [DynamicDependency(PublicConstructors, typeof(ValueTuple<,,>))]
    [DynamicDependency(PublicConstructors, typeof(ValueTuple<,,,>))]
    [DynamicDependency(PublicConstructors, typeof(ValueTuple<,,,,>))]
    [DynamicDependency(PublicConstructors, typeof(ValueTuple<,,,,,>))]
    [DynamicDependency(PublicConstructors, typeof(ValueTuple<,,,,,,>))]
    [DynamicDependency(PublicConstructors, typeof(ValueTuple<,,,,,,,>))]
    [DynamicDependency(PublicConstructors, typeof(Tuple<>))]
    [DynamicDependency(PublicConstructors, typeof(Tuple<,>))]
    [DynamicDependency(PublicConstructors, typeof(Tuple<,,>))]
    [DynamicDependency(PublicConstructors, typeof(Tuple<,,,>))]
    [DynamicDependency(PublicConstructors, typeof(Tuple<,,,,>))]
    [DynamicDependency(PublicConstructors, typeof(Tuple<,,,,,>))]
    [DynamicDependency(PublicConstructors, typeof(Tuple<,,,,,,>))]
    [DynamicDependency(PublicConstructors, typeof(Tuple<,,,,,,,>))]
    [DynamicDependency(PublicParameterlessConstructor, typeof(List<>))]
    [DynamicDependency(PublicParameterlessConstructor, typeof(HashSet<>))]
    [DynamicDependency(PublicParameterlessConstructor, typeof(Dictionary<,>))]
    public static object New(Type type, params object?[] arguments) =>
        Activator.CreateInstance(type, Visible | BindingFlags.NonPublic, null, arguments, null)!;

    /// <summary>The method that adds to a List or a HashSet.</summary>
    [DynamicDependency(nameof(List<>.Add), typeof(List<>))]
    [DynamicDependency(nameof(HashSet<>.Add), typeof(HashSet<>))]
    public static MethodInfo AdderOf(Type collection) => collection.GetMethod(nameof(List<>.Add))!;

    // Native AOT has no tokens, and lists the members of a class in the order written, before those of its base.
    private static MemberInfo[] FindMembers(Type type) =>
    [
        .. type.GetProperties(Visible)
            .Where(property => property is { GetMethod.IsPublic: true } && property.GetIndexParameters().Length == 0)
            .Concat<MemberInfo>(type.GetFields(Visible))
            .DistinctBy(member => member.Name)
            .OrderBy(member => member is FieldInfo)
            .ThenBy(member => member.HasMetadataToken() ? member.MetadataToken : DepthOf(member.DeclaringType)),
    ];

    private static int DepthOf(Type? type) => type is null ? 0 : 1 + DepthOf(type.BaseType);
}
