using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Library;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Checking;

// Calls of functions, built in or not.
internal sealed partial class Checker
{
    /// <param name="call">The call.</param>
    /// <param name="given">Its arguments, if it is the unwritten call of a function that is passed by name.</param>
    private Node CheckCall(CallSyntax call, Node[]? given = null)
    {
        int start = _uses.Mark();
        Symbol? symbol = Find(call.Function.Text);
        if (symbol is VariableSymbol { Variable: var held }
            && (held.Type is FunctionType || held.Type == HeapType.Unknown))
        {
            return CheckCallOfValue(call, held, start);
        }

        // No other variable can be called, so one named `count` or `order` need not hide the function.
        Function? builtIn = symbol is FunctionSymbol ? null : Catalogue.FindFunction(call.Function.Text);
        CallCandidate[] candidates = symbol is FunctionSymbol function
            ? [new(call, function.Signature, function.Implementation)]
            : [.. (builtIn?.Overloads ?? []).Select(
                overload => new CallCandidate(call, overload.Signature, overload.Implementation, overload.Form))];
        Node[] arguments =
            given ?? [.. call.Arguments.Select((argument, index) => CheckArgument(argument.Value, index, candidates))];
        if (candidates.Length == 0)
        {
            return (symbol as VariableSymbol)?.Variable.Type switch
            {
                null => ReportUnknownName(call.Function, isCalled: true),
                { IsWild: true } => Constant.Broken,
                var type => Report(call.Function.Span, CheckErrors.ValueAsFunction(call.Function.Text, type)),
            };
        }

        (symbol as FunctionSymbol)?.IsReliedOn = true;
        candidates = CallCandidate.AgreeingOnFunctions(candidates, arguments);
        if (CallCandidate.Choose(candidates, arguments) is not var (chosen, signature))
        {
            foreach (int index in Enumerable.Range(0, arguments.Length).Where(index => arguments[index] == Postponed))
            {
                CheckValueOrFunction(call.Arguments[index].Value);
            }

            (TextSpan span, Problem problem) = CallCandidate.Explain(candidates, arguments);
            return Report(span, problem);
        }

        if (chosen.FunctionParameter >= 0)
        {
            return BindWithFunction(chosen, signature, arguments, call);
        }

        Node Finish()
        {
            _effects |= signature.Effects | (builtIn is not null && chosen.DrawsUnseeded ? Effects.DrawsUnseeded : 0);
            return builtIn?.Reducer is not null && arguments is [Reduction { IsComprehension: true } comprehension]
                && Conversion.Find(comprehension.Type, signature.Parameters[0].Type) == Conversion.None
                    ? Fuse(builtIn, comprehension, signature.Result, call)
                    : Bind(chosen, signature, arguments, (symbol as FunctionSymbol)?.Code, call);
        }

        return given is null ? WatchDraw(call.Span, start, Finish, builtIn is null ? null : call) : Finish();
    }

    private Node CheckArgument(ExpressionSyntax syntax, int index, CallCandidate[] candidates)
    {
        if (candidates.Any(each => each.WantsFunction(index)) && (syntax is LambdaSyntax || NamesFunction(syntax)))
        {
            return Postponed;
        }

        // Where the call itself is wrong, a function's name is no further mistake.
        Node argument = CheckValueOrFunction(syntax, CallCandidate.Expected(candidates, index));
        return candidates.Any(candidate => candidate.FitsByName) ? RefuseFunctionName(syntax, argument) : argument;
    }

    private Node CheckCallOfValue(CallSyntax call, Variable function, int start)
    {
        Node[] arguments = [.. call.Arguments.Select(each => CheckValueOrFunction(each.Value, HeapType.Unknown))];
        Location[] places = [.. call.Arguments.Select(each => Locate(each.Value.Span))];
        Word? name = call.Arguments.Select(each => each.Name).OfType<Word>().FirstOrDefault();
        return function.Type is FunctionType && name is not null
            ? Report(name.Span, FunctionErrors.NamedArgument(function.Name))
            : WatchDraw(call.Span, start, () => CallValue(function, arguments, places, call.Span));
    }

    /// <summary>The call, with its arguments in the order and the types of the parameters.</summary>
    private Node Bind(CallCandidate chosen, Signature signature, Node[] given, ScriptFunction? code, CallSyntax call)
    {
        Location place = Locate(call.Span);
        var places = new Location[signature.Parameters.Length];
        var arguments = new Node[signature.Parameters.Length];
        foreach ((int index, Parameter parameter) in signature.Parameters.Index())
        {
            int argument = chosen.ArgumentOf[index];
            places[index] = argument < 0 ? place : Locate(call.Arguments[argument].Value.Span);
            arguments[index] = argument < 0 ? new Constant(parameter.Default!.Value, parameter.Type)
                : given[argument] is Callback ? given[argument]
                : Convert(given[argument], parameter.Type, places[index].Span, "this argument");
        }

        return chosen.Form is { } form ? Expand(form, arguments, signature.Result, place)
            : code is null ? new CallNode(chosen.Implementation, arguments, places, signature.Result, place)
            : new ScriptCall(code, arguments, places, signature.Result, place);
    }

    /// <summary>Feeds a comprehension straight to a function such as `sum`, so that its list is never built.</summary>
    private Reduction Fuse(Function function, Reduction comprehension, HeapType result, CallSyntax call)
    {
        Node element = comprehension.Element;
        if (function.OnlyCounts && element.Type == HeapType.Bool && comprehension.Loops is [.., { Conditions: [] }])
        {
            Report(call.Span, CheckErrors.CountOfTruths());
        }

        // `count` keeps no element, and a constant in a variable's place lets the loop reuse one array for them all.
        element = function.OnlyCounts && element is Variable ? new Constant(Value.Of(0), HeapType.Int) : element;
        return new Reduction(
            comprehension.Loops,
            element,
            frame => function.Reducer!(element.Type, frame),
            comprehension.Effects,
            result,
            Locate(call.Span));
    }
}
