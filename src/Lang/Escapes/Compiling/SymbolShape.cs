using HeapLang.Interop;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HeapLang.Escapes;

/// <summary>A type as the semantic model describes it.</summary>
internal sealed class SymbolShape(ITypeSymbol type) : TypeShape
{
    protected override string FullName => type is IArrayTypeSymbol or IDynamicTypeSymbol
        ? "System.Object"
        : $"{type.ContainingNamespace?.ToDisplayString()}.{type.MetadataName}";

    protected override bool IsEnum => type.TypeKind == TypeKind.Enum;

    protected override IReadOnlyList<TypeShape> TypeArguments =>
        [.. ((INamedTypeSymbol)type).TypeArguments.Select(argument => new SymbolShape(argument))];

    protected override TypeShape? Element => type.AllInterfaces.Prepend(type as INamedTypeSymbol).FirstOrDefault(face =>
        face?.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T) is { } sequence
        ? new SymbolShape(sequence.TypeArguments[0])
        : null;

    // An item counts as named only where the name is written: (x, y) is a pair, although C# infers names for it.
    protected override IReadOnlyList<(string? Name, TypeShape Type)>? Items => type switch
    {
        INamedTypeSymbol { IsTupleType: true } tuple =>
            [.. tuple.TupleElements.Select(
                item => (IsNamed(item) ? item.Name : null, (TypeShape)new SymbolShape(item.Type)))],
        _ when FullName.StartsWith("System.Tuple`", StringComparison.Ordinal) && TypeArguments.Count < 8 =>
            [.. TypeArguments.Select(item => ((string?)null, item))],
        _ => null,
    };

    protected override IEnumerable<(string Name, TypeShape Type)> Members => Lineage(type)
        .SelectMany(ancestor => ancestor.GetMembers())
        .Where(member => member is { DeclaredAccessibility: Accessibility.Public, IsStatic: false }
            and (IFieldSymbol
                or IPropertySymbol { IsIndexer: false, GetMethod.DeclaredAccessibility: Accessibility.Public }))
        .DistinctBy(member => member.Name)
        .Select(member => (member.Name, (TypeShape)new SymbolShape(TypeOf(member))));

    public override string ToString() => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    private static bool IsNamed(IFieldSymbol item) => item.IsExplicitlyNamedTupleElement
        && item.DeclaringSyntaxReferences.All(
            reference => reference.GetSyntax() is TupleElementSyntax or { Parent: NameColonSyntax });

    private static ITypeSymbol TypeOf(ISymbol member) =>
        member is IFieldSymbol field ? field.Type : ((IPropertySymbol)member).Type;

    private static IEnumerable<ITypeSymbol> Lineage(ITypeSymbol? descendant) =>
        descendant is null ? [] : Lineage(descendant.BaseType).Append(descendant);
}
