using System.Collections.Immutable;
using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Limits;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Checking;

/// <summary>
/// Resolves names, infers types and builds the nodes that run. An error gives its expression the type that fits
/// everywhere, so the check goes on and reports each mistake once. This part has the state that the others share.
/// </summary>
internal sealed partial class Checker
{
    private const int MostDiagnostics = 100;

    // About what the tokens and both trees of a script take while it is parsed.
    private const int BytesPerCharacter = 64;

    private readonly CheckSettings _settings;
    private readonly List<Diagnostic> _diagnostics = [];
    private readonly List<Step> _steps = [];
    private readonly List<Need> _needs = [];
    private readonly Scope _engineScope = new(null);
    private SourceText _source;
    private Scope _scope;
    private int _globalCount;
    private int _localCount;
    private Effects _effects;
    private bool _hasLostNames;

    private Checker(SourceText source, CheckSettings settings) =>
        (_source, _settings, _scope) = (source, settings, new Scope(_engineScope));

    private bool HasErrors => _diagnostics.Exists(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    /// <exception cref="OperationCanceledException">The check was canceled.</exception>
    public static Compilation Check(SourceText source, CheckSettings settings)
    {
        var checker = new Checker(source, settings);
        try
        {
            checker.CheckFile(source, isImported: false);
        }
        catch (LimitExceededException limit)
        {
            checker._diagnostics.Add(RunFailures.Of(limit).At(new Location(source, default)));
        }

        CheckedProgram? program = checker.HasErrors
            ? null
            : new(source, [.. checker._steps], [.. checker._needs], checker._globalCount, checker._localCount);
        return new Compilation(program, checker.SortedDiagnostics())
        {
            Parameters = checker._parameters,
            Impurities = checker._impurities?.Values ?? (IReadOnlyCollection<Diagnostic>)[],
        };
    }

    private Diagnostic[] SortedDiagnostics() => _diagnostics.Count == 0 ? [] :
    [
        .. _diagnostics.DistinctBy(diagnostic => (diagnostic.Location, diagnostic.Message))
            .OrderBy(diagnostic => diagnostic.Severity).Take(MostDiagnostics)
            .Select(diagnostic => HabitHints.Improve(diagnostic, IsDefinedSomewhere))
            .GroupBy(diagnostic => diagnostic.Location.Source)
            .SelectMany(ofFile => ofFile.OrderBy(diagnostic => diagnostic.Start)),
    ];

    private ImmutableArray<StatementSyntax> Parse(SourceText source)
    {
        _settings.Meter.Reserve(source.Text.Length, BytesPerCharacter);
        SyntaxTree tree = SyntaxTree.Parse(source, _settings.Meter);
        _diagnostics.AddRange(tree.Diagnostics);
        return tree.Statements;
    }

    private Location Locate(TextSpan span) => new(_source, span);

    private Constant Report(TextSpan span, Problem problem)
    {
        _diagnostics.Add(problem.At(Locate(span)));
        return Constant.Broken;
    }

    /// <summary>Withdraws the diagnostics of something that is about to be checked again.</summary>
    private void TakeBack(int count)
    {
        if (_diagnostics.Count > count)
        {
            _diagnostics.RemoveRange(count, _diagnostics.Count - count);
            ForgetInstances();
        }
    }

    private T InScope<T>(Scope scope, Func<T> check)
    {
        Scope before = _scope;
        _scope = scope;
        try
        {
            return check();
        }
        finally
        {
            _scope = before;
        }
    }

    private T InNewScope<T>(Func<T> check) => InScope(new Scope(_scope), check);

    /// <summary>Checks something, and also gives the effects that it alone has.</summary>
    private (T Result, Effects Effects) WithEffects<T>(Func<T> check)
    {
        Effects before = _effects;
        _effects = Effects.None;
        T result = check();
        Effects own = _effects;
        _effects |= before;
        return (result, own);
    }

    /// <summary>Checks the body of a function, which has locals, effects and loops of its own.</summary>
    private (T Result, int SlotCount, Effects Effects) InOwnFrame<T>(Func<T> check)
    {
        var outer = (_localCount, _effects, _loopVariables, _loop);
        int draws = _draws.Count;
        (_localCount, _effects, _loopVariables, _loop) = (0, Effects.None, [], null);
        var inner = (check(), _localCount, _effects);
        (_localCount, _effects, _loopVariables, _loop) = outer;
        _draws.RemoveRange(draws, _draws.Count - draws);
        return inner;
    }

    /// <summary>The node as a value of a type, or an error at the span.</summary>
    private Node Convert(Node node, HeapType type, TextSpan span, string role)
    {
        Converter? convert = Conversion.Find(node.Type, type);
        return convert is null ? Report(span, CheckErrors.Mismatch(role, type, node.Type))
            : convert == Conversion.None ? node
            : new Mapped(node, convert, type, Locate(span));
    }

    private Node Expect(ExpressionSyntax syntax, HeapType type, string role) =>
        Convert(CheckValue(syntax, type), type, syntax.Span, role);

    private void RefuseDuplicates(IEnumerable<Word> names, string what)
    {
        var seen = new HashSet<string>();
        foreach (Word name in names.Where(name => !seen.Add(name.Text)))
        {
            Report(name.Span, CheckErrors.Duplicate(what, name.Text));
        }
    }
}
