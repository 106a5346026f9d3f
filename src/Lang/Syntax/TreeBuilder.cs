using System.Collections.Immutable;
using System.Diagnostics;
using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using HeapLang.Diagnostics;
using HeapLang.Limits;
using static HeapLang.Syntax.Generated.HeapLangParser;

namespace HeapLang.Syntax;

/// <summary>
/// Turns ANTLR's parse tree of one statement into our own. This part has statements, patterns and types.
/// </summary>
internal sealed partial class TreeBuilder(SourceText source, List<Token> tokens, Meter? meter)
{
    public StatementSyntax Statement(StatementContext statement)
    {
        TextSpan span = Span(statement);
        return statement switch
        {
            LetContext let =>
                new LetSyntax(span, Pattern(let.pattern()), OptionalType(let.type()), Expression(let.expression())),
            ParamContext param => new ParamSyntax(
                span, Word(param.NAME()), OptionalType(param.type()), Expression(param.expression())),
            FunctionContext function => new FunctionSyntax(
                span,
                Word(function.NAME()),
                Parameters(function.parameter()),
                OptionalType(function.type()),
                function.block() is { } body ? Block(body) : Expression(function.expression())),
            ForLoopContext loop => new ForSyntax(
                span, Pattern(loop.pattern()), Expression(loop.expression()), Block(loop.block())),
            AssertContext assert => new AssertSyntax(
                span, Expression(assert.expression(0)), OptionalExpression(assert.expression(1))),
            TestContext test => new TestSyntax(span, PlainText(test.text(), "a test's name"), Block(test.block())),
            Import_Context import => new ImportSyntax(span, PlainText(import.text(), "an import's path")),
            EvaluateContext evaluate => new EvaluateSyntax(Expression(evaluate.expression())),
            _ => throw new UnreachableException(),
        };
    }

    private BlockSyntax Block(BlockContext block) => new(Span(block), [.. block.statement().Select(Statement)]);

    private PatternSyntax Pattern(PatternContext pattern) => pattern.NAME() is { } name
        ? new NamePattern(Word(name))
        : new ListPattern(Span(pattern), [.. pattern.pattern().Select(Pattern)]);

    private ImmutableArray<(Word, TypeSyntax)> Parameters(ParameterContext[] parameters) =>
        [.. parameters.Select(parameter => (Word(parameter.NAME()), Type(parameter.type())))];

    private TypeSyntax? OptionalType(TypeContext? type) => type is null ? null : Type(type);

    private TypeSyntax Type(TypeContext type) => type switch
    {
        NamedTypeContext named => new NamedTypeSyntax(Word(named.NAME())),
        ListTypeContext list => new ListTypeSyntax(Span(type), Type(list.type(0)), OptionalType(list.type(1))),
        RecordTypeContext record => new RecordTypeSyntax(Span(type), Parameters(record.parameter())),
        _ => throw new UnreachableException(),
    };

    private TextSpan Span(IToken token) => tokens[token.TokenIndex].Span;

    private TextSpan Span(ParserRuleContext rule) => Span(rule.Start).Through(Span(rule.Stop));

    private Word Word(IToken token) => new(Span(token), source[Span(token)]);

    private Word Word(ITerminalNode name) => Word(name.Symbol);

    private ProblemException Mistake(TextSpan span, Problem problem) => problem.Raise(new Location(source, span));
}
