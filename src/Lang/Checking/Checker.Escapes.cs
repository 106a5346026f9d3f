using System.Collections.Immutable;
using HeapLang.Diagnostics;
using HeapLang.Escapes;
using HeapLang.Evaluation;
using HeapLang.Syntax;
using HeapLang.Types;

namespace HeapLang.Checking;

// C# escapes. Roslyn is told the types of the variables, and tells the type of the result.
internal sealed partial class Checker
{
    private static bool HoldsFunction(Variable variable) => variable.Type.Mentions(type => type is FunctionType);

    private Node CheckEscape(EscapeSyntax syntax)
    {
        if (_settings.Escapes is not { } escapes)
        {
            return Report(syntax.Span, CheckErrors.EscapesOff());
        }

        _effects |= Effects.Ordered;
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
        EscapeCode code = escapes.Parse(_source[syntax.Code], _settings.Meter);
        if (code.Findings.Length > 0)
        {
            return ReportFindings(code.Findings.Take(1), code, syntax);
        }

        Dictionary<string, Variable> visible = code.Names.Select(Find).OfType<VariableSymbol>()
            .ToDictionary(symbol => symbol.Name, symbol => symbol.Variable);
        if (_hasLostNames || visible.Values.Any(variable => variable.Type.Mentions(type => type == HeapType.Unknown)))
        {
            return Constant.Broken;
        }

        ImmutableArray<EscapeVariable> variables =
            [.. visible.Values.Where(variable => variable.Type != HeapType.Nothing && !HoldsFunction(variable))
                .Select(variable => new EscapeVariable(variable.Name, variable.Type))];
        Escape escape = escapes.Analyse(code, variables, _settings.Meter);
        ReportFindings(escape.Findings, code, syntax);
        EscapeInput[] inputs =
            [.. escape.Variables.Select(variable => new EscapeInput(visible[variable.Name], variable))];
        return escape.Result == HeapType.Unknown
            ? Constant.Broken
            : new EscapeNode(escape, inputs, syntax.Code.Start, Locate(syntax.Span));
    }

    private Constant ReportFindings(IEnumerable<Finding> findings, EscapeCode code, EscapeSyntax syntax)
    {
        foreach ((Problem problem, TextSpan span) in findings)
        {
            string? keyword = problem.Severity == DiagnosticSeverity.Error
                ? code.Keywords.FirstOrDefault(word => Find(word) is VariableSymbol)
                : null;
            var place = new TextSpan(syntax.Code.Start + span.Start, syntax.Code.Start + span.End);
            bool namesFunction = problem.Severity == DiagnosticSeverity.Error && place.End <= syntax.Code.End
                && _scope.Find(_source[place]) is VariableSymbol named && HoldsFunction(named.Variable);
            Report(place, namesFunction ? FunctionErrors.InEscape(_source[place])
                : keyword is null ? problem
                : problem with { Hint = EscapeErrors.KeywordHint(keyword) });
        }

        return Constant.Broken;
    }
}
