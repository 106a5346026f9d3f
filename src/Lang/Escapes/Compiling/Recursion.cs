using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HeapLang.Escapes;

/// <summary>
/// Decides which functions of an escape leave a deep recursion by returning, as <see cref="EscapeGuard"/> describes.
/// What they return then is meaningless, so no statement may pass it straight to something that has an effect.
/// </summary>
internal sealed class Recursion
{
    private readonly SemanticModel _model;

    // The functions that call the escape's own code, or do something impure.
    private readonly HashSet<SyntaxNode> _watched = [];
    private readonly bool _mayReturn;

    public Recursion(SemanticModel model, Purity purity)
    {
        _model = model;
        SyntaxNode[] nodes = [.. model.SyntaxTree.GetRoot().DescendantNodes()];
        SyntaxNode[] calls = Array.FindAll(nodes, RunsOwnCode);
        SyntaxNode[] effects = [.. purity.Faults.Select(fault => fault.Node).Where(node => !IsConsole(node))];
        _watched.UnionWith(calls.Concat(effects).Select(FunctionAround).OfType<SyntaxNode>());
        _mayReturn = !effects.Where(node => FunctionAround(node) is not null).Select(StatementAround)
            .Intersect(calls.Select(StatementAround)).Any();
        HasCatch = nodes.OfType<CatchClauseSyntax>().Any();
    }

    public bool HasCatch { get; }

    /// <summary>The innermost function that the escape declares round a node; null in its own body.</summary>
    public static SyntaxNode? FunctionAround(SyntaxNode node) =>
        node.Ancestors().FirstOrDefault(IsFunction) is { } function && !EscapeProgram.IsGenerated(function)
            ? function
            : null;

    public IMethodSymbol? SymbolOf(SyntaxNode function) =>
        (_model.GetDeclaredSymbol(function) ?? _model.GetSymbolInfo(function).Symbol) switch
        {
            IPropertySymbol property => property.GetMethod,
            var symbol => symbol as IMethodSymbol,
        };

    /// <summary>Whether a function must look for a stop before each statement.</summary>
    public bool IsWatched(SyntaxNode? function) => _mayReturn && function is not null && _watched.Contains(function);

    /// <summary>Whether it can then return, instead of throwing.</summary>
    public bool CanReturn(SyntaxNode? function) => IsWatched(function)
        && SymbolOf(function!) is { IsAsync: false, RefKind: RefKind.None } method
        && method.Parameters.All(parameter => parameter.RefKind != RefKind.Out);

    private static bool IsFunction(SyntaxNode node) => node is AnonymousFunctionExpressionSyntax
        or LocalFunctionStatementSyntax or BaseMethodDeclarationSyntax or AccessorDeclarationSyntax
        or BasePropertyDeclarationSyntax;

    private static SyntaxNode? StatementAround(SyntaxNode node) =>
        node.Ancestors().FirstOrDefault(each => each is StatementSyntax || IsFunction(each));

    // A stopped run prints nothing, so the console does no harm.
    private bool IsConsole(SyntaxNode node) =>
        _model.GetSymbolInfo(node).Symbol?.ContainingType?.Name == nameof(Console)
        && node.ToString().StartsWith("Console.Write", StringComparison.Ordinal);

    private bool RunsOwnCode(SyntaxNode node) => node is AnonymousFunctionExpressionSyntax
        || (node is ExpressionSyntax && _model.GetSymbolInfo(node).Symbol switch
        {
            IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } => true,
            IMethodSymbol { MethodKind: not MethodKind.BuiltinOperator } method => IsWritten(method),
            IPropertySymbol property => IsWritten(property),
            _ => false,
        });

    private static bool IsWritten(ISymbol member) => member.DeclaringSyntaxReferences.Any(reference =>
        reference.GetSyntax() is var declaration && IsFunction(declaration) && !EscapeProgram.IsGenerated(declaration));
}
