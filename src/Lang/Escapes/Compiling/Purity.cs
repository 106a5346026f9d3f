using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace HeapLang.Escapes;

/// <summary>
/// Finds what keeps an escape from being pure, that is, from depending on its variables alone and having no effect.
/// </summary>
/// <remarks>
/// All of its code is looked at, whether it is reached or not, and every value in it must be of a type that it declares
/// or that <see cref="PureSymbols"/> knows. So a delegate or a virtual call can lead only to code that has been looked
/// at, or to a known type, and no call graph is needed.
/// </remarks>
internal sealed class Purity
{
    private readonly HashSet<SyntaxNode> _seen = [];

    /// <param name="model">The script round the escape.</param>
    /// <param name="isOwn">Whether a node lies within the escape's own text.</param>
    public Purity(SemanticModel model, Func<SyntaxNode, bool> isOwn)
    {
        foreach (SyntaxNode node in model.SyntaxTree.GetRoot().DescendantNodes().Where(isOwn))
        {
            if (node is BaseTypeDeclarationSyntax or DestructorDeclarationSyntax
                && Judge(model.GetDeclaredSymbol(node)) is { } declared)
            {
                Faults.Add((node, declared));
            }

            if (!_seen.Contains(node) && model.GetOperation(node) is { } outermost)
            {
                Visit(outermost);
            }
        }
    }

    /// <summary>
    /// The impure expressions with their reasons, the inner before the outer and in the order written.
    /// </summary>
    public List<(SyntaxNode Node, string Reason)> Faults { get; } = [];

    /// <summary>Whether any of its values is a text, or could become one.</summary>
    public bool HandlesText { get; private set; }

    private static string? Judge(ISymbol? declared) => declared switch
    {
        IMethodSymbol { MethodKind: MethodKind.Destructor } => "is a finalizer, which runs at no set time",
        INamedTypeSymbol { BaseType: { } parent } when !PureSymbols.MayBeExtended(parent) =>
            $"extends `{parent.Name}`, which is not known to be pure",
        _ => null,
    };

    private static string? Judge(IOperation operation) => operation switch
    {
        IAwaitOperation or ILocalFunctionOperation { Symbol.IsAsync: true }
            or IAnonymousFunctionOperation { Symbol.IsAsync: true } => "runs as a task",
        ILockOperation => "takes a lock",
        ITypeParameterObjectCreationOperation => "makes an object of a type that is not known here",
        IInvocationOperation call => PureSymbols.Judge(call.TargetMethod, call.Instance?.Type),
        IObjectCreationOperation { Constructor: { } constructor } => PureSymbols.Judge(constructor, null),
        IMemberReferenceOperation reference => PureSymbols.Judge(reference.Member, reference.Instance?.Type),
        _ => null,
    } ?? (operation.Type is { } type ? PureSymbols.Judge(type) : null);

    // In postfix order, with a stack, since a chain of operators may be very long.
    private void Visit(IOperation outermost)
    {
        var inPrefixOrder = new Stack<IOperation>();
        var waiting = new Stack<IOperation>([outermost]);
        while (waiting.TryPop(out IOperation? next))
        {
            inPrefixOrder.Push(next);
            next.ChildOperations.ToList().ForEach(waiting.Push);
        }

        foreach (IOperation operation in inPrefixOrder)
        {
            _seen.Add(operation.Syntax);
            HandlesText |= operation.Type is { } type && PureSymbols.MayBeText(type);
            if (Judge(operation) is { } reason)
            {
                Faults.Add((operation.Syntax, reason));
            }
        }
    }
}
