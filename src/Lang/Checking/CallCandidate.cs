using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Library;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Checking;

/// <summary>One signature that a call might mean, with the call's arguments matched to its parameters.</summary>
internal sealed class CallCandidate
{
    private readonly CallSyntax _call;
    private readonly Signature _signature;

    // Why the arguments cannot be matched by number and name alone, whatever their types.
    private readonly (TextSpan, Problem)? _misfit;

    public CallCandidate(CallSyntax call, Signature signature, Implementation implementation, LoopForm? form = null)
    {
        (_call, _signature, Implementation, Form) = (call, signature, implementation, form);
        FunctionParameter = Array.FindIndex([.. signature.Parameters], parameter => parameter.Type is ArrowType);
        ArgumentOf = [.. signature.Parameters.Select(_ => -1)];
        _misfit = Match();
    }

    public Implementation Implementation { get; }

    public LoopForm? Form { get; }

    /// <summary>The parameter that takes a function, or -1.</summary>
    public int FunctionParameter { get; }

    /// <summary>For each parameter, the index of its argument, or -1.</summary>
    public int[] ArgumentOf { get; }

    /// <summary>Whether the arguments fit in number and by name.</summary>
    public bool FitsByName => _misfit is null;

    /// <summary>For a built-in function: whether it draws one thing at random, and is given no seed.</summary>
    public bool DrawsUnseeded => _signature.Effects == Effects.Draws && ArgumentOf[^1] < 0;

    private string Name => _call.Function.Text;

    /// <summary>The type that all candidates want of an argument, if they agree.</summary>
    public static HeapType? Expected(CallCandidate[] candidates, int argument)
    {
        HeapType[] wanted = [.. candidates.Where(candidate => candidate.FitsByName)
            .Select(candidate => candidate._signature.Parameters[Array.IndexOf(candidate.ArgumentOf, argument)].Type)
            .Distinct()];
        return wanted switch
        {
            // What is to be carried or put in a list may be a pair, as an element of a list may.
            [TypeVariable { IsNumericOnly: false }] when argument > 0 => HeapType.Unknown,
            [var type] when !type.Mentions(part => part is TypeVariable) => type,
            _ => null,
        };
    }

    /// <summary>
    /// Those that take a function just where one is given, if any do. It tells `max(a, b)` from `max(xs, f)`.
    /// </summary>
    public static CallCandidate[] AgreeingOnFunctions(CallCandidate[] candidates, Node[] arguments)
    {
        CallCandidate[] disagreeing = [.. candidates.Where(candidate => candidate.FitsByName && arguments.Index()
            .Any(argument => candidate.WantsFunction(argument.Index) != (argument.Item.Type is FunctionType)))];
        return candidates.Count(candidate => candidate.FitsByName) > disagreeing.Length
            ? [.. candidates.Except(disagreeing)]
            : candidates;
    }

    /// <summary>
    /// The first candidate that fits the arguments as they are, else the first that fits them converted.
    /// </summary>
    public static (CallCandidate, Signature)? Choose(CallCandidate[] candidates, Node[] arguments)
    {
        (CallCandidate, Signature)? converting = null;
        foreach (CallCandidate candidate in candidates.Where(candidate => candidate.FitsByName))
        {
            Signature signature = candidate.Instantiate(arguments);
            if (candidate.FindMismatch(signature, arguments, (from, to) => from == to) < 0)
            {
                return (candidate, signature);
            }

            converting ??= candidate.FindMismatch(signature, arguments, Converts) < 0 ? (candidate, signature) : null;
        }

        return converting;
    }

    /// <summary>Says why no candidate fits.</summary>
    public static (TextSpan, Problem) Explain(CallCandidate[] candidates, Node[] arguments)
    {
        CallCandidate first = candidates[0];
        string[] forms = [.. candidates.Select(each => $"{first.Name}{each._signature}")];
        string usage = $"it is called as {DisplayText.Series(forms, "or")}.";
        if (candidates.Where(candidate => candidate.FitsByName).ToArray() is not [var only, .. var others])
        {
            (TextSpan span, Problem problem) = candidates.MaxBy(each => each.ArgumentOf.Length)!._misfit!.Value;
            return (span, problem with { Hint = problem.Hint ?? usage });
        }

        if (others.Length > 0)
        {
            IEnumerable<HeapType> types = arguments.Select(argument => argument.Type);
            return (first._call.Span, CheckErrors.NoOverload(first.Name, types, usage));
        }

        int index = only.FindMismatch(only.Instantiate(arguments), arguments, Converts);
        (Parameter parameter, int given) = (only._signature.Parameters[index], only.ArgumentOf[index]);
        Problem mismatch = CheckErrors.Mismatch(
            $"the argument `{parameter.Name}` of `{only.Name}`", parameter.Type, arguments[given].Type);
        return (only._call.Arguments[given].Value.Span, mismatch with { Hint = mismatch.Hint ?? usage });
    }

    public bool WantsFunction(int argument) =>
        FitsByName && FunctionParameter >= 0 && ArgumentOf[FunctionParameter] == argument;

    /// <summary>The signature, with the types that these arguments give to its stand-ins.</summary>
    public Signature Instantiate(Node[] arguments)
    {
        var bound = new TypeBindings();
        foreach ((Parameter parameter, int argument) in _signature.Parameters.Zip(ArgumentOf))
        {
            bound.Infer(parameter.Type, argument < 0 ? null : arguments[argument].Type);
        }

        return _signature with
        {
            Parameters = [.. _signature.Parameters.Select(
                parameter => parameter with { Type = bound.Substitute(parameter.Type) })],
            Result = bound.Substitute(_signature.Result),
        };
    }

    private static bool Converts(HeapType from, HeapType to) => Conversion.Find(from, to) is not null;

    /// <summary>The first parameter whose argument does not fit it, or -1.</summary>
    private int FindMismatch(Signature signature, Node[] arguments, Func<HeapType, HeapType, bool> fits)
    {
        foreach ((int parameter, int argument) in ArgumentOf.Index())
        {
            if (argument >= 0 && !fits(arguments[argument].Type, signature.Parameters[parameter].Type))
            {
                return parameter;
            }
        }

        return -1;
    }

    private (TextSpan, Problem)? Match()
    {
        string[] names = [.. _signature.Parameters.Select(parameter => parameter.Name)];
        foreach ((int index, (Word? name, ExpressionSyntax value)) in _call.Arguments.Index())
        {
            int parameter = name is null ? index : Array.IndexOf(names, name.Text);
            if (parameter < 0 || parameter >= names.Length)
            {
                return name is null
                    ? (value.Span, CheckErrors.TooManyArguments(Name, names.Length))
                    : (name.Span, CheckErrors.UnknownArgument(Name, name.Text, names));
            }

            if (ArgumentOf[parameter] >= 0)
            {
                return (name?.Span ?? value.Span, CheckErrors.Duplicate("argument", names[parameter]));
            }

            ArgumentOf[parameter] = index;
        }

        return _signature.Parameters.Where((parameter, index) => ArgumentOf[index] < 0 && parameter.Default is null)
            .FirstOrDefault() is { } missing
            ? (_call.Span, CheckErrors.MissingArgument(Name, missing.Name))
            : null;
    }
}
