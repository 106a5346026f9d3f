using HeapLang.Diagnostics;
using HeapLang.Escapes;
using HeapLang.Evaluation;
using HeapLang.Syntax;
using HeapLang.Types;

namespace HeapLang.Checking;

// C# escapes. Roslyn is told the types of the variables, and tells the type of the result.
internal sealed partial class Checker
{
    // By the place of the escape, which may be checked several times.
    private Dictionary<Location, Diagnostic>? _impurities;

    private static bool HoldsFunction(Variable variable) => variable.Type.Mentions(type => type is FunctionType);

    private Node CheckEscape(EscapeSyntax syntax)
    {
        if (_settings.Escapes is not { } escapes)
        {
            return Report(syntax.Span, CheckErrors.EscapesOff());
        }

        try
        {
            return AnalyseEscape(syntax, escapes);
        }
        catch (ProblemException unavailable)
        {
            return Report(syntax.Span, unavailable.Problem);
        }
    }

    private Node AnalyseEscape(EscapeSyntax syntax, EscapeCache escapes)
    {
        string text = _source[syntax.Code];
        EscapeOutline outline = escapes.Outline(text, _settings.Meter);
        if (outline.Findings.Length > 0)
        {
            return ReportFindings(outline.Findings.Take(1), outline, syntax);
        }

        Dictionary<string, Symbol> visible =
            outline.Names.Select(Find).OfType<Symbol>().ToDictionary(each => each.Name);
        if (_hasLostNames
            || visible.Values.Any(each => each is VariableSymbol { Variable.Type: var type } && IsVague(type)))
        {
            return Constant.Broken;
        }

        Escape escape = escapes.Analyse(
            text, [.. visible.Values.Select(each => each.ForEscape()).OfType<EscapeVariable>()], _settings.Meter);
        FunctionSymbol[] called = [.. escape.Facts.Uses.Select(use => use.Name).Concat(escape.Facts.Unknown)
            .Select(visible.GetValueOrDefault).OfType<FunctionSymbol>()];
        Array.ForEach(called, function => function.IsReliedOn = true);
        if (called.Any(function => IsVague(function.Signature.Result)))
        {
            return Constant.Broken;
        }

        ReportFindings(escape.Facts.Findings, outline, syntax);
        NoteEffects(escape.Facts, called, syntax);
        EscapeInput Input(EscapeVariable variable) => visible[variable.Name] is FunctionSymbol function
            ? new(variable) { Callee = new(function.Signature, function.Implementation, Locate(syntax.Span)) }
            : new(variable) { Source = ((VariableSymbol)visible[variable.Name]).Variable };
        return escape.Facts.Result == HeapType.Unknown
            ? Constant.Broken
            : new EscapeNode(escape, [.. escape.Variables.Select(Input)], syntax.Code.Start, Locate(syntax.Span));
    }

    private static bool IsVague(HeapType type) => type.Mentions(part => part == HeapType.Unknown);

    private void NoteEffects(EscapeFacts facts, FunctionSymbol[] called, EscapeSyntax syntax)
    {
        Impurity? impurity = facts.Impurity ?? called
            .Where(function => function.Signature.Effects.HasFlag(Effects.Ordered))
            .Select(function => new Impurity(
                facts.Uses.FirstOrDefault(use => use.Name == function.Name)?.Span ?? default,
                "prints, uses files or runs outside code"))
            .FirstOrDefault();
        _effects |= impurity is null ? Effects.None : Effects.Ordered;
        _effects |= called.Aggregate(
            Effects.None, (all, function) => all | (function.Signature.Effects & Effects.Sweeps));
        _impurities?.Remove(Locate(syntax.Span));
        if (impurity is not null)
        {
            TextSpan span = Within(syntax, impurity.Span);
            (_impurities ??= [])[Locate(syntax.Span)] =
                EscapeErrors.Impure(_source[span], impurity.Reason).At(Locate(span));
        }
    }

    private static TextSpan Within(EscapeSyntax syntax, TextSpan span) =>
        new(syntax.Code.Start + span.Start, syntax.Code.Start + span.End);

    private Constant ReportFindings(IEnumerable<Finding> findings, EscapeOutline outline, EscapeSyntax syntax)
    {
        foreach ((Problem problem, TextSpan span) in findings)
        {
            string? keyword = problem.Severity == DiagnosticSeverity.Error
                ? outline.Keywords.FirstOrDefault(word => Find(word) is VariableSymbol)
                : null;
            TextSpan place = Within(syntax, span);
            bool namesFunction = problem.Severity == DiagnosticSeverity.Error && place.End <= syntax.Code.End
                && _scope.Find(_source[place]) is VariableSymbol named && HoldsFunction(named.Variable);
            Report(place, namesFunction ? FunctionErrors.InEscape(_source[place])
                : keyword is null ? problem
                : problem with { Hint = EscapeErrors.KeywordHint(keyword) });
        }

        return Constant.Broken;
    }
}
