using HeapLang.Diagnostics;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>
/// A list as the loops that give its elements, before it is known what will be made of them. `map`, `filter`, `first`
/// and their like each add to the rounds of their argument, so a chain of them is one lazy, parallel loop.
/// </summary>
/// <param name="Loops">The loops, outermost first.</param>
/// <param name="Element">The element of a round.</param>
/// <param name="Effects">The effects of a round.</param>
/// <param name="Location">The call that will run them.</param>
internal sealed record Rounds(Loop[] Loops, Node Element, Effects Effects, Location Location)
{
    /// <summary>The same rounds, with the element in the parameter of a function, which is about to be used.</summary>
    public Rounds Into(Callback function)
    {
        Variable parameter = function.Parameters[0];
        Rounds named = Element == parameter ? this : With(new Naming(parameter, Element));
        return named with { Element = parameter, Effects = Effects | function.Effects };
    }

    public Rounds Where(Callback condition) => Into(condition).With(condition.Body);

    public Rounds Select(Callback function) => this with
    {
        Element = Element == function.Parameters[0]
            ? function.Body
            : new Block([new Let(new Pattern(function.Parameters[0]), Element)], function.Body),
        Effects = Effects | function.Effects,
    };

    public Reduction Collect() =>
        new(Loops, Element, Collector.Start, Effects, new ListType(Element.Type), Location);

    public Quantifier Quantify(bool isUniversal) =>
        new(isUniversal, Loops, [.. Loops.SelectMany(loop => loop.Variables)], Element, Effects, Location);

    private Rounds With(Node condition) =>
        this with { Loops = [.. Loops[..^1], Loops[^1] with { Conditions = [.. Loops[^1].Conditions, condition] }] };
}

/// <summary>A condition that always holds, and gives a value a name for the rest of the round.</summary>
internal sealed class Naming(Variable variable, Node value) : Node(HeapType.Bool)
{
    public Variable Variable { get; } = variable;

    public override Value Evaluate(Frame frame)
    {
        Variable.Assign(frame, value.Evaluate(frame));
        return Value.Of(true);
    }
}
