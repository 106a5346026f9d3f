using HeapLang.Algorithms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace HeapLang.Escapes;

/// <summary>
/// Puts an escape under <see cref="EscapeGuard"/>: every loop and function checks the limits, the library's solvers
/// are given them, and the console becomes the script's output. Each function also keeps the number of its current
/// statement in a local, since a stack trace through optimised code does not tell the line reliably.
/// </summary>
internal sealed class GuardRewriter(SemanticModel model, Recursion recursion) : CSharpSyntaxRewriter
{
    private static readonly string Guard = $"global::{typeof(EscapeGuard).FullName}";
    private static readonly StatementSyntax Tick = CallOf(nameof(EscapeGuard.Tick));
    private static readonly StatementSyntax TickInTask = CallOf(nameof(EscapeGuard.TickInTask));

    /// <summary>The spans of the statements, by their numbers.</summary>
    public List<Microsoft.CodeAnalysis.Text.TextSpan> Sites { get; } = [];

    public override SyntaxNode? Visit(SyntaxNode? node) =>
        node is null || IsExpressionTree(node) ? node : Rewrite(base.Visit(node), node);

    /// <summary>Rewrites a node whose parts are rewritten. Only the original has a place and a meaning.</summary>
    private SyntaxNode Rewrite(SyntaxNode visited, SyntaxNode original) => (visited, original) switch
    {
        (BlockSyntax block, BlockSyntax was) => block.WithStatements(Marked(block.Statements, was.Statements)),
        (SwitchSectionSyntax section, SwitchSectionSyntax was) =>
            section.WithStatements(Marked(section.Statements, was.Statements)),
        (IfStatementSyntax choice, IfStatementSyntax was) =>
            choice.WithStatement(Block(Opening(was.Statement).Append(choice.Statement))),
        (ElseClauseSyntax other, ElseClauseSyntax was) =>
            other.WithStatement(Block(Opening(was.Statement).Append(other.Statement))),
        (ForStatementSyntax loop, _) => loop.WithStatement(Round(loop.Statement, original)),
        (CommonForEachStatementSyntax loop, _) => loop.WithStatement(Round(loop.Statement, original)),
        (WhileStatementSyntax loop, _) => loop.WithStatement(Round(loop.Statement, original)),
        (DoStatementSyntax loop, _) => loop.WithStatement(Round(loop.Statement, original)),
        (GotoStatementSyntax jump, _) => Block(TickAt(original), jump),
        (CatchClauseSyntax handler, _) => GuardCatch(handler),
        (FinallyClauseSyntax cleanup, _) when original.DescendantNodes().OfType<InvocationExpressionSyntax>().Any() =>
            GuardFinally(cleanup),
        (InvocationExpressionSyntax call, _) => PassLimits(call, original),
        (MemberAccessExpressionSyntax access, _) => RedirectConsole(access, original),
        _ => GuardFunction(visited, original),
    };

    private static StatementSyntax CallOf(string method) => ParseStatement($"{Guard}.{method}();");

    private static FinallyClauseSyntax GuardFinally(FinallyClauseSyntax cleanup)
    {
        ExpressionSyntax hasStack = ParseExpression($"!{Guard}.{nameof(EscapeGuard.IsOutOfStack)}");
        return cleanup.WithBlock(Block(IfStatement(hasStack, cleanup.Block)));
    }

    private static CatchClauseSyntax GuardCatch(CatchClauseSyntax handler)
    {
        ExpressionSyntax mayCatch = ParseExpression($"!{Guard}.{nameof(EscapeGuard.IsStopping)}");
        return handler.WithFilter(CatchFilterClause(handler.Filter is { FilterExpression: var filter }
            ? BinaryExpression(SyntaxKind.LogicalAndExpression, mayCatch, ParenthesizedExpression(filter))
            : mayCatch));
    }

    private static CSharpSyntaxNode? BodyOf(SyntaxNode function) => function switch
    {
        AnonymousFunctionExpressionSyntax lambda => lambda.Body,
        _ => function.ChildNodes().LastOrDefault() switch
        {
            ArrowExpressionClauseSyntax arrow => arrow.Expression,
            var last => last as BlockSyntax,
        },
    };

    // An expression tree is data, and cannot hold statements.
    private bool IsExpressionTree(SyntaxNode node) => node is LambdaExpressionSyntax
        && model.GetTypeInfo(node).ConvertedType
            is { TypeKind: TypeKind.Class, ContainingNamespace.Name: "Expressions" };

    private static string ExitFrom(IMethodSymbol? method) =>
        method is { IsIterator: true }
            ? "yield break;"
            : method is { ReturnsVoid: true } ? "return;" : "return default;";

    // C# allows no return from a `finally` block.
    private StatementSyntax TickAt(SyntaxNode statement)
    {
        SyntaxNode? function = Recursion.FunctionAround(statement);
        bool mayReturn = recursion.CanReturn(function)
            && !statement.Ancestors().TakeWhile(each => each != function).OfType<FinallyClauseSyntax>().Any();
        return mayReturn
            ? ParseStatement($"if ({Guard}.{nameof(EscapeGuard.Stops)}()) {ExitFrom(recursion.SymbolOf(function!))}")
            : model.GetEnclosingSymbol(statement.SpanStart) is IMethodSymbol { IsAsync: true, ReturnsVoid: false }
            ? TickInTask
            : Tick;
    }

    /// <summary>What goes before a statement. After a stop, a `finally` block must still run.</summary>
    private StatementSyntax[] Opening(SyntaxNode statement) =>
        recursion.IsWatched(Recursion.FunctionAround(statement))
            && !statement.Ancestors().OfType<FinallyClauseSyntax>().Any()
            ? [TickAt(statement), Mark(statement)]
            : [Mark(statement)];

    private StatementSyntax Mark(SyntaxNode original, string declaration = "")
    {
        Sites.Add(original.Span);
        return ParseStatement($"{declaration} __at = {Sites.Count - 1};");
    }

    private SyntaxList<StatementSyntax> Marked(
        SyntaxList<StatementSyntax> visited, SyntaxList<StatementSyntax> originals) =>
        originals.Count > 0 && EscapeProgram.IsWrapping(originals[0].Parent!.Parent!)
            ? visited
            : [.. visited.SelectMany((statement, index) => Opening(originals[index]).Append(statement))];

    private BlockSyntax Round(StatementSyntax body, SyntaxNode loop) =>
        Block(TickAt(loop), Mark(loop.ChildNodes().OfType<StatementSyntax>().Single()), body, Mark(loop));

    private SyntaxNode GuardFunction(SyntaxNode visited, SyntaxNode original)
    {
        BlockSyntax Body() => Guarded(BodyOf(visited)!, original);
        AccessorListSyntax Getter() => AccessorList([AccessorDeclaration(SyntaxKind.GetAccessorDeclaration, Body())]);
        return BodyOf(visited) is null || EscapeProgram.IsWrapping(original) ? visited : visited switch
        {
            AnonymousFunctionExpressionSyntax lambda => lambda.WithBody(Body()),
            LocalFunctionStatementSyntax local =>
                local.WithBody(Body()).WithExpressionBody(null).WithSemicolonToken(default),
            BaseMethodDeclarationSyntax method =>
                method.WithBody(Body()).WithExpressionBody(null).WithSemicolonToken(default),
            AccessorDeclarationSyntax access =>
                access.WithBody(Body()).WithExpressionBody(null).WithSemicolonToken(default),
            PropertyDeclarationSyntax read =>
                read.WithAccessorList(Getter()).WithExpressionBody(null).WithSemicolonToken(default),
            IndexerDeclarationSyntax read =>
                read.WithAccessorList(Getter()).WithExpressionBody(null).WithSemicolonToken(default),
            _ => visited,
        };
    }

    /// <summary>
    /// A function's body, whether it was a block or an expression, as a block that starts with the check.
    /// </summary>
    private BlockSyntax Guarded(SyntaxNode body, SyntaxNode function)
    {
        IMethodSymbol? method = recursion.SymbolOf(function);
        bool hasValue =
            method is not ({ ReturnsVoid: true } or { IsAsync: true, ReturnType: INamedTypeSymbol { Arity: 0 } });
        BlockSyntax block = body switch
        {
            ThrowExpressionSyntax thrown => Block(ThrowStatement(thrown.Expression)),
            ExpressionSyntax value => Block(hasValue ? ReturnStatement(value) : ExpressionStatement(value)),
            _ => (BlockSyntax)body,
        };

        // The body of the escape starts on a stack that the script has just looked at.
        StatementSyntax[] entry = EscapeProgram.IsGenerated(function)
            ? []
            : [ParseStatement(recursion.CanReturn(function)
            ? $"if ({Guard}.{nameof(EscapeGuard.Enter)}(true)) {ExitFrom(method)}"
            : $"{Guard}.{nameof(EscapeGuard.Enter)}(false);")];
        return Block(entry).AddStatements(Mark(BodyOf(function)!, "int"), Handled(block, function, method));
    }

    // C# allows no `yield` under a `catch`, so an iterator's exception is blamed on the statement that walks it.
    private StatementSyntax Handled(BlockSyntax body, SyntaxNode function, IMethodSymbol? method)
    {
        const string Catch = "catch (global::System.Exception __e) when";
        string isFatal = recursion.HasCatch ? "false" : "true";
        string catches = $"{Guard}.{nameof(EscapeGuard.Catches)}(__e, __at, {isFatal})";
        string leave = $"finally {{ {Guard}.{nameof(EscapeGuard.Leave)}(); }}";
        string handlers = (recursion.CanReturn(function), method is { IsIterator: true }) switch
        {
            (true, true) => leave,
            (true, false) => $"{Catch} ({catches}) {{ {ExitFrom(method)} }} {leave}",
            (false, true) => "",
            (false, false) => $"{Catch} ({Guard}.{nameof(EscapeGuard.Blame)}(__e, __at)) {{ throw; }}",
        };
        return handlers.Length == 0
            ? body
            : ((TryStatementSyntax)ParseStatement($"try {{ }} {handlers}")).WithBlock(body);
    }

    private InvocationExpressionSyntax PassLimits(InvocationExpressionSyntax call, SyntaxNode original)
    {
        IParameterSymbol? omitted = (model.GetOperation(original) as IInvocationOperation)?.Arguments
            .Where(argument => argument.ArgumentKind == ArgumentKind.DefaultValue)
            .Select(argument => argument.Parameter)
            .FirstOrDefault(parameter => parameter?.Type.Name == nameof(SolveOptions));
        return omitted is null ? call : call.AddArgumentListArguments(
            Argument(ParseExpression($"{Guard}.{nameof(EscapeGuard.Limits)}")).WithNameColon(NameColon(omitted.Name)));
    }

    private ExpressionSyntax RedirectConsole(MemberAccessExpressionSyntax access, SyntaxNode original)
    {
        string member = access.Name.Identifier.Text;
        if (member is not (nameof(Console.Write) or nameof(Console.WriteLine) or nameof(Console.Out))
            || model.GetSymbolInfo(original).Symbol?.ContainingType?.ToDisplayString() != "System.Console")
        {
            return access;
        }

        ExpressionSyntax output = ParseExpression($"{Guard}.{nameof(EscapeGuard.Output)}");
        return member == nameof(Console.Out) ? output : access.WithExpression(output);
    }
}
