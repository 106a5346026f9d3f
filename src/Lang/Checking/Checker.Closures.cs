using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Library;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Checking;

// Functions as values. Their parameters have no written types, so a body is checked where it is called, once for each
// list of argument types.
internal sealed partial class Checker
{
    private const int DeepestInstance = 50;

    // Null while it is being checked. Emptied whenever errors are taken back, since an entry's would be lost.
    private readonly Dictionary<(FunctionTemplate, Signature), Instance?> _instances = [];
    private int _instanceDepth;
    private bool _isOnTrial;
    private bool _isAbandoningInstances;

    private bool NamesFunction(ExpressionSyntax syntax) => syntax is NameSyntax { Name: var name }
        && (Find(name) is { } symbol ? symbol is FunctionSymbol : Catalogue.FindFunction(name) is not null);

    private ClosureConstructor CheckFunctionName(NameSyntax name) =>
        Close(name, Find(name.Name) is { } symbol ? [symbol] : []);

    /// <summary>A trial with parameters of no particular type finds the names that it uses or lacks.</summary>
    private ClosureConstructor CheckLambda(LambdaSyntax lambda)
    {
        (int reads, int before, bool wasOnTrial) = (_uses.Mark(), _diagnostics.Count, _isOnTrial);
        _isOnTrial = true;
        InOwnFrame(() => Inline(lambda, [.. lambda.Parameters.Select(_ => HeapType.Unknown)], HeapType.Unknown));
        _isOnTrial = wasOnTrial;
        Diagnostic[] unknown = [.. _diagnostics[before..].Where(each => each.Problem.Code == Code.UnknownName)];
        _diagnostics.RemoveRange(before, _diagnostics.Count - before);
        _diagnostics.AddRange(unknown);
        return Close(lambda, [.. _uses.Since(reads).Distinct().Where(symbol => Find(symbol.Name) == symbol)]);
    }

    private ClosureConstructor Close(ExpressionSyntax syntax, Symbol[] uses)
    {
        var template = new FunctionTemplate(syntax, _source, uses);
        return new ClosureConstructor(template, template.Captured);
    }

    /// <summary>Checks the call of a function value. The places are those of the arguments.</summary>
    private Node CallValue(Node function, Node[] arguments, Location[] places, TextSpan span)
    {
        if (function.Type is not FunctionType type || _isOnTrial
            || arguments.Any(argument => argument.Type == HeapType.Unknown))
        {
            return Constant.Broken;
        }

        var signature = new Signature(
            [.. arguments.Select(argument => new Parameter("", argument.Type))], HeapType.Unknown, Effects.None);
        Instance[] instances =
            [.. type.Origins.Select(origin => InstanceOf((FunctionTemplate)origin, signature, span))];
        HeapType result = HeapType.Never;
        foreach (Instance instance in instances)
        {
            _effects |= instance.Effects;
            if (CommonType.Of(result, instance.Code.Body.Type) is not { } common)
            {
                return Report(span, FunctionErrors.DifferentResults(result, instance.Code.Body.Type));
            }

            result = common;
        }

        ClosureTarget[] targets = [.. type.Origins.Zip(instances, (origin, instance) =>
            new ClosureTarget(origin, instance.Code, Conversion.Find(instance.Code.Body.Type, result)!))];
        return new CallNode(
            ClosureTarget.Dispatch(targets), [function, .. arguments], [Locate(span), .. places], result, Locate(span));
    }

    private Instance InstanceOf(FunctionTemplate template, Signature signature, TextSpan call)
    {
        bool isKnown = _instances.TryGetValue((template, signature), out Instance? known);
        if (known is not null)
        {
            return known;
        }

        if (isKnown || _instanceDepth == DeepestInstance || _isAbandoningInstances)
        {
            // Once is enough to say it, and going on could take exponential time.
            if (!_isAbandoningInstances)
            {
                Report(call, FunctionErrors.Recursive(DeepestInstance));
            }

            _isAbandoningInstances = true;
            return Instance.Broken;
        }

        HeapType[] types = [.. signature.Parameters.Select(parameter => parameter.Type)];
        if (template.Syntax is LambdaSyntax lambda && lambda.Parameters.Length != types.Length)
        {
            Report(call, FunctionErrors.WrongCount(lambda.Parameters.Length, types));
            return Instance.Broken;
        }

        int before = _diagnostics.Count;
        _instances[(template, signature)] = null;
        _instanceDepth++;
        Instance instance = Instantiate(template, types);
        _isAbandoningInstances &= --_instanceDepth > 0;
        for (int index = before; index < _diagnostics.Count && _instanceDepth == 0; index++)
        {
            Problem problem = FunctionErrors.InCall(_diagnostics[index].Problem, Locate(call), types);
            _diagnostics[index] = problem.At(_diagnostics[index].Location);
        }

        return _instances[(template, signature)] = instance;
    }

    private void ForgetInstances() =>
        Array.ForEach([.. _instances.Where(each => each.Value is not null)], each => _instances.Remove(each.Key));

    private Instance Instantiate(FunctionTemplate template, HeapType[] types)
    {
        SourceText caller = _source;
        _source = template.Source;
        (Node body, int slotCount, Effects effects) = InOwnFrame(() => InScope(template.NewScope(), () =>
        {
            NewLocal("the function itself", HeapType.Unknown);
            return Inline(template.Syntax, types, HeapType.Unknown, isLoop: false).Body;
        }));
        _source = caller;
        return new Instance(new ScriptFunction { Body = body, SlotCount = slotCount }, effects);
    }

    /// <summary>Checks `x => e`, or the call of a function's name, with parameters that are the next locals.</summary>
    private Callback Inline(ExpressionSyntax function, HeapType[] types, HeapType expected, bool isLoop = true)
    {
        if (function is not LambdaSyntax lambda)
        {
            var name = new Word(function.Span, ((NameSyntax)function).Name);
            var call = new CallSyntax(name.Span, name, [.. types.Select(_ => new ArgumentSyntax(null, function))]);
            return Applied(types, parameters => CheckCall(call, parameters));
        }

        RefuseDuplicates(lambda.Parameters.SelectMany(NamesIn).Where(name => name.Text != "_"), "parameter");
        return InNewScope(() =>
        {
            Variable[] parameters = [.. lambda.Parameters.Zip(types, (pattern, type) => pattern is NamePattern whole
                ? Declare(whole.Name, type, isGlobal: false)
                : NewLocal(_source[pattern.Span], type))];
            (Pattern Pattern, Variable Whole)[] parts = [.. lambda.Parameters.Zip(parameters)
                .Where(each => each.First is ListPattern)
                .Select(each => (DeclarePattern(each.First, each.Second.Type, isGlobal: false), each.Second))];
            int start = _uses.Mark();
            (Node body, Effects effects) = WithEffects(() => CheckExpression(lambda.Body, expected));
            Variable[] named = [.. _scope.Own.OfType<VariableSymbol>().Select(symbol => symbol.Variable)];
            WarnOfRepeatedDraws(start, named, isLoop);
            Node[] unpacking = [.. parts.Select(part => new Let(part.Pattern, part.Whole))];
            return new Callback(parameters, unpacking.Length == 0 ? body : new Block(unpacking, body), effects);
        });
    }

    private Callback Applied(HeapType[] types, Func<Node[], Node> checkBody)
    {
        Variable[] parameters = [.. types.Select(type => NewLocal("x", type))];
        (Node body, Effects effects) = WithEffects(() => checkBody([.. parameters]));
        return new Callback(parameters, body, effects);
    }

    private sealed record Instance(ScriptFunction Code, Effects Effects)
    {
        public static Instance Broken => new(new ScriptFunction(), Effects.None);
    }
}
