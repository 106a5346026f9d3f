using Microsoft.CodeAnalysis;

namespace HeapLang.Escapes;

/// <summary>
/// The types and members that are known to be deterministic and free of effects. Each method gives null for those, and
/// otherwise the reason. What is not listed is not pure.
/// </summary>
internal static class PureSymbols
{
    private static readonly HashSet<string> Namespaces =
        ["System.Collections.Generic", "System.Text.RegularExpressions", "HeapLang.Algorithms"];

    // ImmutableHashSet, ImmutableDictionary and Hashtable are absent: their order follows hash codes.
    private static readonly Dictionary<string, string[]> Types = new()
    {
        ["System"] =
        [
            "Object", "ValueType", "Enum", "Void", "Boolean", "Char", "String", "SByte", "Byte", "Int16", "UInt16",
            "Int32", "UInt32", "Int64", "UInt64", "Int128", "UInt128", "Half", "Single", "Double", "Decimal", "Math",
            "MathF", "Convert", "BitConverter", "Nullable", "Tuple", "TupleExtensions", "ValueTuple", "Array",
            "ArraySegment", "Span", "ReadOnlySpan", "Memory", "ReadOnlyMemory", "MemoryExtensions", "Index", "Range",
            "Func", "Action", "Predicate", "Comparison", "Converter", "Random", "TimeSpan", "StringComparer",
            "CharEnumerator", "IComparable", "IEquatable", "IDisposable", "IFormattable", "IFormatProvider",
        ],
        ["System.Collections"] = ["BitArray", "IEnumerable", "IEnumerator", "ICollection", "IList"],
        ["System.Collections.ObjectModel"] = ["ReadOnlyCollection"],
        ["System.Collections.Immutable"] =
        [
            "ImmutableArray", "ImmutableList", "ImmutableStack", "ImmutableQueue", "ImmutableSortedSet",
            "ImmutableSortedDictionary",
        ],
        ["System.Globalization"] = ["CultureInfo"],
        ["System.Linq"] = ["Enumerable", "IGrouping", "ILookup", "IOrderedEnumerable", "ImmutableArrayExtensions"],
        ["System.Numerics"] = ["BigInteger", "BitOperations", "Complex"],
        ["System.Runtime.CompilerServices"] = ["DefaultInterpolatedStringHandler"],
        ["System.Text"] = ["StringBuilder", "Rune", "StringRuneEnumerator"],
        ["HeapLang.Interop"] = ["HeapList", "HeapNumberList"],
        ["HeapLang.Escapes"] = [nameof(EscapeExtensions)],
    };

    public static string? Judge(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => Judge(array.ElementType),
        IDynamicTypeSymbol => "is `dynamic`, and so may call anything",
        INamedTypeSymbol named => IsKnown(named)
            ? named.TypeArguments.Select(Judge).FirstOrDefault(reason => reason is not null)
            : Unknown(named, named.Name),
        _ => null,
    };

    /// <param name="member">A method, constructor, property, field or event.</param>
    /// <param name="receiver">The type of the object that it is used on, if there is one.</param>
    public static string? Judge(ISymbol member, ITypeSymbol? receiver)
    {
        INamedTypeSymbol owner = member.ContainingType;
        if (member is IFieldSymbol { IsConst: true })
        {
            return null;
        }

        if (member.Name == nameof(GetHashCode)
            && (member.IsImplicitlyDeclared || member.IsAbstract || !IsDeclared(member)))
        {
            return receiver?.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_UInt64
                ? null
                : "takes a hash code, which differs from run to run";
        }

        return IsDeclared(owner) && !owner.IsTupleType ? JudgeOwn(member)
            : !IsKnown(owner) ? Unknown(owner, member.Name == ".ctor" ? owner.Name : $"{owner.Name}.{member.Name}")
            : JudgeKnown(member, owner);
    }

    /// <summary>A class could override what a known one does, or reach a constructor that is not pure.</summary>
    public static bool MayBeExtended(INamedTypeSymbol parent) => IsDeclared(parent) || IsException(parent)
        || parent.Name is nameof(Object) or nameof(ValueType) or nameof(Enum) or nameof(MulticastDelegate)
            or nameof(Comparer<>) or nameof(EqualityComparer<>);

    public static bool MayBeText(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => MayBeText(array.ElementType),
        { SpecialType: SpecialType.System_String or SpecialType.System_Char or SpecialType.System_Object } => true,
        INamedTypeSymbol named => named.ContainingNamespace?.Name is "Text" or "RegularExpressions" or "Globalization"
            || named.TypeArguments.Any(MayBeText)
            || (named.IsAnonymousType
                && named.GetMembers().OfType<IPropertySymbol>().Any(each => MayBeText(each.Type))),
        _ => false,
    };

    private static bool IsDeclared(ISymbol symbol) =>
        symbol.OriginalDefinition.ContainingAssembly is ISourceAssemblySymbol;

    private static bool IsException(INamedTypeSymbol type) =>
        type.Name.EndsWith(nameof(Exception), StringComparison.Ordinal)
        && type.ContainingNamespace.ToDisplayString() is "System" or "System.Collections.Generic";

    private static bool IsKnown(INamedTypeSymbol type)
    {
        while (type.ContainingType is { } outer && !IsDeclared(type))
        {
            type = outer;
        }

        string space = type.ContainingNamespace?.ToDisplayString() ?? "";
        return IsDeclared(type) || type.IsAnonymousType || type.TypeKind == TypeKind.Enum || IsException(type)
            || Namespaces.Contains(space) || (Types.GetValueOrDefault(space)?.Contains(type.Name) ?? false);
    }

    private static string? JudgeKnown(ISymbol member, INamedTypeSymbol owner) => (owner.Name, member) switch
    {
        (nameof(Random), { Name: "Shared" } or IMethodSymbol { Name: ".ctor", Parameters: [] })
            or (nameof(Enumerable), { Name: "Shuffle" }) => "draws random numbers with no seed",
        ("SolveOptions" or "SolverBackend", _) => "gives a solver limits of its own",
        ("CultureInfo", { Name: not "InvariantCulture" })
            or (nameof(String), { Name: "Intern" or "IsInterned" })
            or ("Regex", { Name: "CacheSize" or "CompileToAssembly" })
            or (nameof(Array), { Name: "CreateInstance" or "Initialize" })
            or (_, { Name: "BeginInvoke" or "EndInvoke" or "StackTrace" or "TargetSite" or "Pin" or "Show" }) =>
            Unknown(owner, $"{owner.Name}.{member.Name}"),
        ("Regex", IMethodSymbol method) when method.Parameters.Any(each => each.Type.Name == nameof(TimeSpan)) =>
            "has a time limit, and so depends on the clock",
        _ => null,
    };

    // The code of the escape's own members is looked at where it stands. Only what they store outlives a call.
    private static string? JudgeOwn(ISymbol member)
    {
        ISymbol? storage = member is IPropertySymbol
            ? member.ContainingType.GetMembers().OfType<IFieldSymbol>()
                .FirstOrDefault(field => SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, member))
            : member;
        return storage is IEventSymbol { IsStatic: true }
            || (storage is IFieldSymbol { IsStatic: true } shared && !(shared.IsReadOnly && IsImmutable(shared.Type)))
            ? "is static, and so is shared between calls"
            : null;
    }

    private static bool IsImmutable(ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String
        || type.TypeKind == TypeKind.Enum || (type.Name == "BigInteger" && !IsDeclared(type))
        || (type is INamedTypeSymbol { Name: "ImmutableArray", TypeArguments: [var element] } && !IsDeclared(type)
            && IsImmutable(element));

    private static string Unknown(INamedTypeSymbol owner, string name) => owner.Name switch
    {
        "DateTime" or "DateTimeOffset" or "Stopwatch" or "TimeProvider" => "may read the clock",
        "Console" => "uses the console",
        "HashCode" => "takes a hash code, which differs from run to run",
        "File" or "Directory" or "FileInfo" or "DirectoryInfo" or "FileStream" => "uses files",
        _ => $"uses `{name}`, which is not known to be pure",
    };
}
