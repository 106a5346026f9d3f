using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Formats;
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

    public CallCandidate(CallSyntax call, Signature signature, Implementation implementation)
    {
        (_call, _signature, Implementation) = (call, signature, implementation);
        ArgumentOf = [.. signature.Parameters.Select(_ => -1)];
        _misfit = Match();
    }

    public Implementation Implementation { get; }

    /// <summary>For each parameter, the index of its argument, or -1.</summary>
    public int[] ArgumentOf { get; }

    private string Name => _call.Function.Text;

    /// <summary>The type that all candidates want of an argument, if they agree.</summary>
    public static HeapType? Expected(CallCandidate[] candidates, int argument)
    {
        HeapType[] wanted = [.. candidates.Where(candidate => candidate._misfit is null)
            .Select(candidate => candidate._signature.Parameters[Array.IndexOf(candidate.ArgumentOf, argument)].Type)
            .Distinct()];
        return wanted is [var type] && !type.Mentions(part => part is TypeVariable) ? type : null;
    }

    /// <summary>
    /// The first candidate that fits the arguments as they are, else the first that fits them converted.
    /// </summary>
    public static (CallCandidate, Signature)? Choose(CallCandidate[] candidates, Node[] arguments)
    {
        (CallCandidate, Signature)? converting = null;
        foreach (CallCandidate candidate in candidates.Where(candidate => candidate._misfit is null))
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
        if (candidates.Where(candidate => candidate._misfit is null).ToArray() is not [var only, .. var others])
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

    private static bool Converts(HeapType from, HeapType to) => Conversion.Find(from, to) is not null;

    private static void Infer(HeapType parameter, HeapType? argument, Dictionary<HeapType, HeapType> bound)
    {
        if (parameter is ListType list && argument is not null)
        {
            Infer(list.Element, CommonType.OfElements(argument), bound);
        }
        else if (parameter is PairType pair)
        {
            Infer(pair.First, argument?.ElementAt(0), bound);
            Infer(pair.Second, argument?.ElementAt(1), bound);
        }
        else if (parameter is TypeVariable variable && argument is not null
            && (!variable.IsNumericOnly || argument.IsNumeric || argument == HeapType.Unknown))
        {
            bound[variable] = bound.TryGetValue(variable, out HeapType? earlier)
                ? CommonType.Of(earlier, argument) ?? earlier
                : argument;
        }
    }

    private static HeapType Substitute(HeapType type, Dictionary<HeapType, HeapType> bound) => type switch
    {
        TypeVariable variable =>
            bound.GetValueOrDefault(variable, variable.IsNumericOnly ? HeapType.Int : HeapType.Never),
        ListType list => new ListType(Substitute(list.Element, bound)),
        PairType pair => PairType.Of(Substitute(pair.First, bound), Substitute(pair.Second, bound)),
        RecordType =>
            new RecordType([.. type.Fields.Select(field => field with { Type = Substitute(field.Type, bound) })]),
        _ => type,
    };

    private Signature Instantiate(Node[] arguments)
    {
        var bound = new Dictionary<HeapType, HeapType>();
        foreach ((Parameter parameter, int argument) in _signature.Parameters.Zip(ArgumentOf))
        {
            Infer(parameter.Type, argument < 0 ? null : arguments[argument].Type, bound);
        }

        return _signature with
        {
            Parameters = [.. _signature.Parameters.Select(
                parameter => parameter with { Type = Substitute(parameter.Type, bound) })],
            Result = Substitute(_signature.Result, bound),
        };
    }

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
