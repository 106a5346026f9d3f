using System.Collections.Immutable;
using HeapLang.Evaluation;
using HeapLang.Syntax;
using HeapLang.Types;

namespace HeapLang.Checking;

// Statements and blocks. Those that no expression or function encloses keep their variables in globals, where the
// functions defined among them can reach them.
internal sealed partial class Checker
{
    private ImmutableList<Variable> _loopVariables = [];
    private bool _hasAssertion;

    /// <summary>Statements one by one, but neighbouring functions together, since they may call each other.</summary>
    private static IEnumerable<ImmutableArray<StatementSyntax>> Group(ImmutableArray<StatementSyntax> statements)
    {
        for (int start = 0, end; start < statements.Length; start = end)
        {
            var names = new HashSet<string>();
            end = start;
            while (end < statements.Length && statements[end] is FunctionSyntax next && names.Add(next.Name.Text))
            {
                end++;
            }

            end = Math.Max(end, start + 1);
            yield return statements[start..end];
        }
    }

    private static IEnumerable<Word> NamesIn(PatternSyntax pattern) =>
        pattern is ListPattern list ? list.Parts.SelectMany(NamesIn) : [((NamePattern)pattern).Name];

    private Node CheckStatement(ImmutableArray<StatementSyntax> group, bool isGlobal) => group[0] switch
    {
        LetSyntax let => CheckLet(let, isGlobal),
        FunctionSyntax when isGlobal => CheckFunctions([.. group.Cast<FunctionSyntax>()]),
        ForSyntax loop => CheckFor(loop, isGlobal),
        AssertSyntax assertion => CheckAssertion(assertion),
        EvaluateSyntax evaluate => CheckDiscarded(evaluate.Expression),
        BrokenSyntax broken => DeclareBroken(broken.Name, isGlobal),
        var misplaced => ReportMisplaced(misplaced),
    };

    private Constant ReportMisplaced(StatementSyntax statement)
    {
        DeclareBroken(DefinedNames(statement).FirstOrDefault(), isGlobal: false);
        return Report(statement.Span, CheckErrors.Misplaced(statement));
    }

    private Constant DeclareBroken(Word? name, bool isGlobal)
    {
        if (name is not null)
        {
            Declare(name, HeapType.Unknown, isGlobal);
        }

        return Constant.Nothing;
    }

    private Node CheckDiscarded(ExpressionSyntax expression)
    {
        Node node = RefuseFunctionName(expression, CheckExpression(expression));
        if (node.Type != HeapType.Nothing && !node.Type.IsWild && expression is not EscapeSyntax)
        {
            Report(expression.Span, CheckErrors.UnusedValue(node.Type));
        }

        return node;
    }

    /// <summary>A block that is run for its effects.</summary>
    private Block CheckStatements(BlockSyntax block, bool isGlobal) =>
        InNewScope(() => new Block(CheckEach(block.Statements, isGlobal), Constant.Nothing));

    private Node[] CheckEach(ImmutableArray<StatementSyntax> statements, bool isGlobal) =>
        [.. Group(statements).Select(group => CheckStatement(group, isGlobal))];

    /// <summary>A block whose last expression is its value.</summary>
    private Block CheckBlock(BlockSyntax block, HeapType? expected)
    {
        if (block.Statements is not [.. var leading, EvaluateSyntax last])
        {
            return CheckStatements(block, isGlobal: false);
        }

        int hidings = _hidings.Count;
        Block result = InNewScope(
            () => new Block(CheckEach(leading, isGlobal: false), CheckExpression(last.Expression, expected)));

        // The `let`s of a block with a value are there for that value.
        _hidings.RemoveRange(hidings, result.Type == HeapType.Nothing ? 0 : _hidings.Count - hidings);
        return result;
    }

    private Let CheckLet(LetSyntax let, bool isGlobal)
    {
        int start = _uses.Mark();
        (Node value, HeapType type) = CheckInitialiser(let.Type, let.Value);
        Pattern pattern = WatchHiding(let.Pattern, () => DeclarePattern(let.Pattern, type, isGlobal));
        _uses.Derive(pattern.Variables, start);
        return new Let(pattern, value);
    }

    private (Node Value, HeapType Type) CheckInitialiser(TypeSyntax? written, ExpressionSyntax syntax)
    {
        if (written is null)
        {
            Node value = CheckValueOrFunction(syntax);
            return (value, value.Type);
        }

        HeapType type = ResolveType(written);
        return (Expect(syntax, type, "this value"), type);
    }

    private Pattern DeclarePattern(PatternSyntax pattern, HeapType type, bool isGlobal)
    {
        if (pattern is not ListPattern list)
        {
            return new Pattern(Declare(((NamePattern)pattern).Name, type, isGlobal));
        }

        if (type.ElementAt(0) is null || (type is PairType && list.Parts.Length != 2))
        {
            type = Report(pattern.Span, CheckErrors.PatternMismatch(list.Parts.Length, type)).Type;
        }

        return new Pattern(
            [.. list.Parts.Select((part, position) => DeclarePattern(part, type.ElementAt(position)!, isGlobal))],
            Locate(pattern.Span));
    }

    private ForLoop CheckFor(ForSyntax loop, bool isGlobal)
    {
        int header = _uses.Mark();
        (Node source, HeapType element) = CheckSource(loop.Source);
        var outer = (Variables: _loopVariables, Loop: _loop);
        int start = _uses.Mark();
        _loop = (_scope, start);
        ForLoop result = InNewScope(() =>
        {
            Pattern pattern = DeclarePattern(loop.Pattern, element, isGlobal);
            _uses.Derive(pattern.Variables, header);
            _loopVariables = outer.Variables.AddRange(pattern.Variables);
            Block body = WarnOfLostLets(() => CheckStatements(loop.Body, isGlobal));
            WarnOfRepeatedDraws(start, [.. pattern.Variables]);
            return new ForLoop(pattern, source, body, Locate(loop.Source.Span));
        });
        (_loopVariables, _loop) = outer;
        return result;
    }

    private Assertion CheckAssertion(AssertSyntax assertion)
    {
        _hasAssertion = true;
        return new Assertion(
            Expect(assertion.Claim, HeapType.Bool, "an assertion"),
            assertion.Message is null ? null : Expect(assertion.Message, HeapType.Text, "an assertion's message"),
            [.. _loopVariables],
            Locate(assertion.Claim.Span));
    }

    private HeapType ResolveType(TypeSyntax syntax)
    {
        switch (syntax)
        {
            case ListTypeSyntax list:
                HeapType first = ResolveType(list.First);
                return list.Second is null ? new ListType(first) : PairType.Of(first, ResolveType(list.Second));
            case RecordTypeSyntax record:
                RefuseDuplicates(record.Fields.Select(field => field.Name), "field");
                return new RecordType(
                    [.. record.Fields.Select(field => new Field(field.Name.Text, ResolveType(field.Type)))]);
            default:
                _settings.Recorder?.NoteTypeName(_source, syntax.Span);
                string name = ((NamedTypeSyntax)syntax).Name.Text;
                return HeapType.Nameable.FirstOrDefault(type => type.Name == name)
                    ?? Report(syntax.Span, CheckErrors.UnknownType(name)).Type;
        }
    }
}
