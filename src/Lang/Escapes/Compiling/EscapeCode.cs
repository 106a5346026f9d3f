using HeapLang.Interop;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TextSpan = HeapLang.Diagnostics.TextSpan;

namespace HeapLang.Escapes;

/// <summary>
/// The text of an escape, parsed and cut into its parts. All spans count from the start of that text.
/// </summary>
internal sealed class EscapeCode
{
    public EscapeCode(string text)
    {
        SyntaxNode root = Parse(CSharpNames.Spell(text));
        Text = SpellNames(text, root);
        root = Text == CSharpNames.Spell(text) ? root : Parse(Text);
        SyntaxToken[] words = [.. root.DescendantTokens(descendIntoTrivia: true)];
        Names = [.. root.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Where(MayBeVariable)
            .Select(name => CSharpNames.Restore(name.Identifier.ValueText)).Distinct()];
        Keywords = [.. words.Where(word => word.IsReservedKeyword()).Select(word => word.Text).Distinct()];
        Findings = [.. UnsupportedParts(root), .. SyntaxErrors(root)];
        ExpressionSyntax? result = root as ExpressionSyntax ?? Divide((CompilationUnitSyntax)root);
        Result = result is null ? null : SpanOf(result.Span);
        IsCollection = result is CollectionExpressionSyntax;
    }

    /// <summary>The text, with names spelt as C# allows.</summary>
    public string Text { get; }

    /// <summary>The names in it that might be the script's variables.</summary>
    public string[] Names { get; }

    /// <summary>The C# keywords in it.</summary>
    public string[] Keywords { get; }

    /// <summary>Its syntax errors.</summary>
    public Finding[] Findings { get; }

    /// <summary>What cannot stand inside a method: `using` directives, types and extension methods.</summary>
    public List<TextSpan> Declarations { get; } = [];

    public List<TextSpan> Statements { get; } = [];

    /// <summary>The expression that it ends in, if it does.</summary>
    public TextSpan? Result { get; }

    /// <summary>Whether that is a collection expression, such as [1, 2].</summary>
    public bool IsCollection { get; }

    public static bool IsIdentifier(string name) => SyntaxFacts.IsValidIdentifier(CSharpNames.Spell(name));

    private static TextSpan SpanOf(Microsoft.CodeAnalysis.Text.TextSpan span) => new(span.Start, span.End);

    // As a script, `a * b` and `[1, 2]` could also be the start of a declaration.
    private static SyntaxNode Parse(string text)
    {
        ExpressionSyntax expression = SyntaxFactory.ParseExpression(text, options: CSharpTemplate.ParseOptions);
        return expression.ContainsDiagnostics
            ? SyntaxFactory.ParseCompilationUnit(MaskUsingDeclarations(text), options: CSharpTemplate.ParseOptions)
            : expression;
    }

    // A C# script cannot hold `using var`, but the method that the statements go into can. `const` is as long.
    private static string MaskUsingDeclarations(string text)
    {
        char[] units = text.ToCharArray();
        SyntaxToken previous = default;
        foreach (SyntaxToken token in SyntaxFactory.ParseTokens(text, options: CSharpTemplate.ParseOptions))
        {
            if (token.IsKind(SyntaxKind.UsingKeyword) && previous.Text != "await"
                && SyntaxFactory.ParseStatement(text, token.SpanStart, consumeFullText: false)
                    is LocalDeclarationStatementSyntax { ContainsDiagnostics: false })
            {
                "const".CopyTo(units.AsSpan(token.SpanStart));
            }

            previous = token;
        }

        return new string(units);
    }

    private static IEnumerable<Finding> SyntaxErrors(SyntaxNode root) => root.GetDiagnostics()
        .Select(found => Escapes.Findings.Of(found, SpanOf(found.Location.SourceSpan)))
        .Where(finding => finding.IsError);

    // What a C# script allows and a method does not. A directive would be dropped in silence, as comments are.
    private static IEnumerable<Finding> UnsupportedParts(SyntaxNode root) =>
        root.DescendantNodes(descendIntoTrivia: true).Select(node => node switch
        {
            DirectiveTriviaSyntax { IsActive: true, DirectiveNameToken: { Text: "r" or "load" } name } =>
                new Finding(EscapeErrors.OutsideCode(), new TextSpan(node.SpanStart, name.Span.End)),
            BasePropertyDeclarationSyntax { Parent: CompilationUnitSyntax, ContainsDiagnostics: false } =>
                new Finding(EscapeErrors.BareProperty(), SpanOf(node.Span)),
            _ => null,
        }).OfType<Finding>();

    // Only names take the stand-ins: a subscript in a string stays as it is.
    private static string SpellNames(string text, SyntaxNode spelt)
    {
        char[] units = text.ToCharArray();
        foreach (SyntaxToken name in spelt.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)))
        {
            name.Text.CopyTo(units.AsSpan(name.SpanStart));
        }

        return new string(units);
    }

    private static bool MayBeVariable(IdentifierNameSyntax name) => name.Identifier.ValueText is not ("_" or "")
        && name.Parent is not (MemberBindingExpressionSyntax or NameColonSyntax or NameEqualsSyntax)
        && (name.Parent as MemberAccessExpressionSyntax)?.Name != name;

    private static bool IsDeclaration(MemberDeclarationSyntax member) =>
        member is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax
        || (member is MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] }
            && first.Modifiers.Any(SyntaxKind.ThisKeyword));

    // A method or a field that is pasted from a class becomes a local one, which takes no `public` or `private`.
    private static TextSpan AsLocal(MemberDeclarationSyntax member)
    {
        SyntaxToken first = member.GetFirstToken();
        bool hasAccess = SyntaxFacts.IsAccessibilityModifier(first.Kind());
        return new TextSpan(hasAccess ? first.GetNextToken().SpanStart : member.SpanStart, member.Span.End);
    }

    private ExpressionSyntax? Divide(CompilationUnitSyntax script)
    {
        Declarations.AddRange(script.Usings.Select(directive => SpanOf(directive.Span)));
        foreach (MemberDeclarationSyntax member in script.Members)
        {
            if (member is GlobalStatementSyntax { Statement: ExpressionStatementSyntax last }
                && last.SemicolonToken.Span.IsEmpty)
            {
                return last.Expression;
            }

            if (IsDeclaration(member))
            {
                Declarations.Add(SpanOf(member.Span));
            }
            else
            {
                Statements.Add(AsLocal(member));
            }
        }

        return null;
    }
}
