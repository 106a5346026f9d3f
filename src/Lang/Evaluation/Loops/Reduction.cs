using System.Runtime.CompilerServices;
using HeapLang.Algorithms.Enumeration;
using HeapLang.Diagnostics;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>One `for x in xs if …` of a comprehension or a quantifier.</summary>
internal sealed record Loop(Pattern Pattern, Node Source, Node[] Conditions)
{
    /// <summary>All that a round of it binds.</summary>
    public IEnumerable<Variable> Variables =>
        Pattern.Variables.Concat(Conditions.OfType<Naming>().Select(naming => naming.Variable));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ConditionsHold(Frame frame)
    {
        foreach (Node condition in Conditions)
        {
            if (!condition.Evaluate(frame).Bool)
            {
                return false;
            }
        }

        return true;
    }
}

/// <summary>
/// Runs nested loops and folds an element of each round: a comprehension, a `sum`, a `forall` and the like. The level
/// of a loop is its depth among them, from 0.
/// </summary>
internal class Reduction(
    Loop[] loops, Node element, Func<Frame, Accumulator> start, Effects effects, HeapType type, Location location)
    : LocatedNode(type, location)
{
    // Values are immutable, so only the element itself, or outside code, could keep a loop variable past its round.
    private readonly bool _elementMayKeepVariables = MayHoldList(element.Type);

    // A name that a condition gives would go on seeing the array that is rewritten, and not its copy.
    private readonly bool _mayWalkInPlace = !effects.HasFlag(Effects.Ordered)
        && !loops.SelectMany(loop => loop.Conditions).OfType<Naming>().Any(name => MayHoldList(name.Variable.Type));

    public Loop[] Loops { get; } = loops;

    public Node Element { get; } = element;

    /// <summary>The effects of all that runs in each round of the outermost loop.</summary>
    public Effects Effects { get; } = effects;

    /// <summary>Whether it builds the list of its elements, rather than folding them.</summary>
    public bool IsComprehension => ReferenceEquals(start, Collector.Start);

    /// <summary>Whether its parts are lists, of which the first that is not empty decides it.</summary>
    public bool IsSearch { get; init; }

    /// <summary>The type of the values that its parts hold.</summary>
    public HeapType PartType { get; init; } = type;

    public Accumulator Start(Frame frame)
    {
        Accumulator accumulator = start(frame);
        frame.Hold(accumulator);
        return accumulator;
    }

    /// <summary>Folds one chunk of a loop's list, or with null all of it. The loops around it are bound.</summary>
    public void Walk(Frame frame, int level, ListSource source, int? chunk, Accumulator accumulator)
    {
        if (source is not FamilyList list || Loops[level].Pattern.Whole is null || !_mayWalkInPlace)
        {
            WalkElements(frame, level, source, chunk, accumulator);
            return;
        }

        for (int next = chunk ?? 0; next < (chunk + 1 ?? list.ChunkCount) && !accumulator.IsDecided; next++)
        {
            WalkInPlace(frame, level, list.Family.Open(next), accumulator);
        }
    }

    /// <summary>The value of the reduction, once all has been folded.</summary>
    public virtual Value Finish(Accumulator accumulator, Frame frame) => accumulator.Result(frame);

    protected sealed override Value Compute(Frame frame) => Finish(Accumulate(frame), frame);

    protected Accumulator Accumulate(Frame frame)
    {
        frame.RequireStack();
        ListSource source = Loops[0].Source.Evaluate(frame).Source;
        Accumulator accumulator = Start(frame);
        if (IsComprehension && Loops is [{ Conditions: [] }] && source.KnownLength is { } length)
        {
            accumulator.Expect(length);
        }

        RunLoop(frame, 0, source, accumulator);
        return accumulator;
    }

    private static bool MayHoldList(HeapType type) =>
        !(type.IsNumeric || type == HeapType.Bool || type == HeapType.Text);

    private void RunLoop(Frame frame, int level, ListSource source, Accumulator accumulator)
    {
        if (ChunkedLoop.IsWorthwhile(frame, source))
        {
            new ChunkedLoop(this, level, source, accumulator, frame).Run();
        }
        else if (source.IsStream && !frame.IsWorker && !Effects.HasFlag(Effects.Ordered))
        {
            RunInBatches(frame, level, source, accumulator);
        }
        else
        {
            Walk(frame, level, source, null, accumulator);
        }
    }

    private void RunInBatches(Frame frame, int level, ListSource source, Accumulator accumulator)
    {
        using IEnumerator<ListValue> batches = Batches.Of(source, frame).GetEnumerator();
        for (int mark = frame.Mark; !accumulator.IsDecided && batches.MoveNext(); frame.ReleaseTo(mark))
        {
            frame.Keep(Value.Of(batches.Current), mark);
            new ChunkedLoop(this, level, batches.Current, accumulator, frame) { ShowsProgress = false }.Run();
        }
    }

    private void WalkElements(Frame frame, int level, ListSource source, int? chunk, Accumulator accumulator)
    {
        Loop loop = Loops[level];
        using Cursor cursor = source.Open(frame, chunk, reuse: loop.Pattern.Whole is null);
        for (int mark = frame.Mark; !accumulator.IsDecided && cursor.MoveNext(out Value next); frame.ReleaseTo(mark))
        {
            frame.Tick();
            loop.Pattern.Bind(frame, next);
            if (loop.ConditionsHold(frame))
            {
                FinishRound(frame, level, accumulator);
            }
        }
    }

    // The variable is bound once, to the array that the cursor rewrites, and to a copy only where it could be kept.
    private void WalkInPlace(Frame frame, int level, SequenceCursor cursor, Accumulator accumulator)
    {
        Loop loop = Loops[level];
        Value view = Value.Of(new IntList(cursor.Current) { IsView = true });
        loop.Pattern.Bind(frame, view);
        for (int mark = frame.Mark; !accumulator.IsDecided && cursor.MoveNext(); frame.ReleaseTo(mark))
        {
            frame.Tick();
            if (!loop.ConditionsHold(frame))
            {
                continue;
            }

            if (_elementMayKeepVariables)
            {
                frame.Reserve(cursor.Current.Length, sizeof(int));
                loop.Pattern.Bind(frame, Value.Of(new IntList([.. cursor.Current])));
                FinishRound(frame, level, accumulator);
                loop.Pattern.Bind(frame, view);
            }
            else
            {
                FinishRound(frame, level, accumulator);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FinishRound(Frame frame, int level, Accumulator accumulator)
    {
        if (level == Loops.Length - 1)
        {
            accumulator.Add(Element.Evaluate(frame), frame);
        }
        else
        {
            frame.RequireStack();
            RunLoop(frame, level + 1, Loops[level + 1].Source.Evaluate(frame).Source, accumulator);
        }
    }
}
