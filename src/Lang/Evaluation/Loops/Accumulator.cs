using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>
/// Folds the elements of a loop into one value. Folding runs of them apart and merging the parts in order gives the
/// very same value, so the result does not depend on how the loop was split.
/// </summary>
internal abstract class Accumulator : IWeighable
{
    /// <summary>Whether the result is settled, so that no further element is needed.</summary>
    public bool IsDecided { get; protected set; }

    public abstract void Add(Value element, Frame frame);

    /// <summary>All that has been added, as a value for <see cref="Merge"/>.</summary>
    public abstract Value Part(Frame frame);

    /// <summary>Takes in the part of the run that follows those added so far.</summary>
    public abstract void Merge(Value part, Frame frame);

    public abstract Value Result(Frame frame);

    /// <summary>Told the number of elements to come, when that is known.</summary>
    public virtual void Expect(System.Numerics.BigInteger count)
    {
    }

    /// <summary>One that keeps elements must add them, or the memory limit would miss them.</summary>
    public virtual void Weigh(Census census)
    {
    }
}

/// <summary>Builds the list of a comprehension.</summary>
internal sealed class Collector(Meter meter) : Accumulator
{
    public static readonly Func<Frame, Accumulator> Start = frame => new Collector(frame);

    private readonly ListBuilder _list = new(meter);

    public override void Add(Value element, Frame frame) => _list.Add(element);

    public override Value Part(Frame frame) => Result(frame);

    public override void Merge(Value part, Frame frame) => _list.AddAll(part.List(frame));

    public override Value Result(Frame frame) => Value.Of(_list.Build());

    public override void Expect(System.Numerics.BigInteger count) => _list.Expect(count);

    public override void Weigh(Census census) => _list.Weigh(census);
}
