using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Library;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Checking;

// Calls of the built-in functions that take a function or make a loop, such as `fold`, `map` and `first`.
internal sealed partial class Checker
{
    /// <summary>Stands for `x => e` or a function's name, until the other arguments have told its types.</summary>
    private static readonly Constant Postponed = new(Value.Nothing, new FunctionType());

    private Node BindWithFunction(CallCandidate chosen, Signature signature, Node[] arguments, CallSyntax call)
    {
        int index = chosen.ArgumentOf[chosen.FunctionParameter];
        (ExpressionSyntax syntax, Node function) = (call.Arguments[index].Value, arguments[index]);
        if (function != Postponed && function is not Variable)
        {
            // It is worked out once, and not in each round.
            var held = new Pattern(NewLocal("f", function.Type));
            arguments[index] = held.Whole!;
            return new Block([new Let(held, function)], BindWithFunction(chosen, signature, arguments, call));
        }

        // The value that a fold carries may widen, as from [] to [Int], and then its function is checked again.
        int before = _diagnostics.Count;
        for (int round = 0; ; round++)
        {
            var wanted = (ArrowType)signature.Parameters[chosen.FunctionParameter].Type;
            Callback callback = CheckCallback(syntax, function, wanted);
            arguments[index] = callback;
            Signature next = chosen.Instantiate(arguments);
            var found = (ArrowType)next.Parameters[chosen.FunctionParameter].Type;
            bool isSettled = found.Parameters.SequenceEqual(wanted.Parameters);
            if (isSettled || round == SpareRounds || _isAbandoningInstances)
            {
                TextSpan span = (syntax as LambdaSyntax)?.Body.Span ?? syntax.Span;
                Node body = callback.Body.Type == HeapType.Nothing
                    ? Report(span, CheckErrors.NoValue())
                    : Convert(callback.Body, (isSettled ? found : wanted).Result, span, "the result of this function");
                arguments[index] = new Callback(callback.Parameters, body, callback.Effects);
                return Bind(chosen, next, arguments, null, call);
            }

            TakeBack(before);
            signature = next;
        }
    }

    private Callback CheckCallback(ExpressionSyntax syntax, Node function, ArrowType wanted)
    {
        HeapType[] types = [.. wanted.Parameters];
        if (function != Postponed)
        {
            Location[] places = [.. types.Select(_ => Locate(syntax.Span))];
            return Applied(types, parameters =>
                WatchDraw(syntax.Span, _uses.Mark(), () => CallValue(function, parameters, places, syntax.Span)));
        }

        if (syntax is LambdaSyntax lambda && lambda.Parameters.Length != types.Length)
        {
            CheckLambda(lambda);
            return Applied(types, _ => Report(syntax.Span, FunctionErrors.WrongCount(lambda.Parameters.Length, types)));
        }

        Callback callback = Inline(syntax, types, wanted.Result.IsWild ? HeapType.Unknown : wanted.Result);
        _settings.Recorder?.NoteExpression(_source, syntax, callback.Body.Type, _scope);
        return callback;
    }

    /// <summary>The loop that a call stands for. A comprehension as its list lends its own loops.</summary>
    private Node Expand(LoopForm form, Node[] arguments, HeapType result, Location place)
    {
        var function = arguments[^1] as Callback;
        if (arguments[0] is Reduction { IsComprehension: true } inner)
        {
            return form(new Rounds(inner.Loops, inner.Element, inner.Effects, place), function, result);
        }

        Variable element =
            function?.Parameters[0] ?? NewLocal("x", CommonType.OfElements(arguments[0].Type) ?? HeapType.Unknown);
        var rounds = new Rounds([new Loop(new Pattern(element), arguments[0], [])], element, Effects.None, place);
        return form(rounds, function, result);
    }
}
