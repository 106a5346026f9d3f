using HeapLang.Diagnostics;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>One `for x in xs if …` of a comprehension or a quantifier.</summary>
internal sealed record Loop(Pattern Pattern, Node Source, Node[] Conditions);

/// <summary>Runs nested loops and folds an element of each round: a comprehension, a `sum`, a `forall` and the like.</summary>
internal class Reduction(
    Loop[] loops, Node element, Func<Frame, Accumulator> start, Effects effects, HeapType type, Location location)
    : LocatedNode(type, location)
{
    // Shorter ranges and lists are not worth a look at the clock.
    private const int FewestChunksToShare = 8;

    // Values are immutable, so only the element itself, or outside code, could keep a loop variable past its round.
    private readonly bool _mayReuseElements = !effects.HasFlag(Effects.Ordered) && IsScalar(element.Type);

    public Loop[] Loops { get; } = loops;

    public Node Element { get; } = element;

    /// <summary>The effects of all that runs in each round of the outermost loop.</summary>
    public Effects Effects { get; } = effects;

    public Accumulator Start(Frame frame) => start(frame);

    /// <summary>Folds one chunk of the outermost source, or with null all of it.</summary>
    public void Run(Frame frame, ListSource source, int? chunk, Accumulator accumulator) =>
        Run(frame, 0, source, chunk, accumulator);

    /// <summary>The value of the reduction, once all has been folded.</summary>
    public virtual Value Finish(Accumulator accumulator, Frame frame) => accumulator.Result(frame);

    protected sealed override Value Compute(Frame frame) => Finish(Accumulate(frame), frame);

    protected Accumulator Accumulate(Frame frame)
    {
        frame.RequireStack();
        ListSource source = Loops[0].Source.Evaluate(frame).Source;
        Accumulator accumulator = Start(frame);
        if (accumulator is Collector && Loops is [{ Conditions: [] }] && source.KnownLength is { } length)
        {
            accumulator.Expect(length);
        }

        if (frame.IsWorker || source.ChunkCount < FewestChunksToShare
            || (Effects.HasFlag(Effects.Sweeps) && source is not FamilyList))
        {
            Run(frame, source, null, accumulator);
        }
        else
        {
            ChunkedLoop.Run(this, frame, source, accumulator);
        }

        return accumulator;
    }

    private static bool IsScalar(HeapType type) => type.IsNumeric || type == HeapType.Bool || type == HeapType.Text;

    private void Run(Frame frame, int level, ListSource source, int? chunk, Accumulator accumulator)
    {
        (Pattern pattern, _, Node[] conditions) = Loops[level];
        bool isInnermost = level == Loops.Length - 1;
        using Cursor cursor = source.Open(frame, chunk, _mayReuseElements);
        while (!accumulator.IsDecided && cursor.MoveNext(out Value next))
        {
            frame.Tick();
            pattern.Bind(frame, next);
            if (!AllHold(conditions, frame))
            {
                continue;
            }

            if (isInnermost)
            {
                accumulator.Add(Element.Evaluate(frame), frame);
            }
            else
            {
                Run(frame, level + 1, Loops[level + 1].Source.Evaluate(frame).Source, null, accumulator);
            }
        }
    }

    private static bool AllHold(Node[] conditions, Frame frame)
    {
        foreach (Node condition in conditions)
        {
            if (!condition.Evaluate(frame).Bool)
            {
                return false;
            }
        }

        return true;
    }
}
