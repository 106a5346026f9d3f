using System.Runtime.InteropServices;
using HeapLang.Evaluation;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Library;

// Sweep checkpoints store each accumulator's part, so the shape of a part is a file format.

internal sealed class Counter : Accumulator
{
    private long _count;

    public override void Add(Value element, Frame frame) => _count++;

    public override Value Part(Frame frame) => Value.Of(_count);

    public override void Merge(Value part, Frame frame) => _count += part.Small;

    public override Value Result(Frame frame) => Value.Of(_count);
}

/// <summary>Its part is a list of the best element so far, if any. Of equals, the first is kept.</summary>
internal sealed class Extreme(string name, int direction) : Accumulator
{
    private Value? _best;

    public override void Add(Value element, Frame frame)
    {
        if (_best is not { } best || ValueComparer.Compare(element, best, frame) * direction > 0)
        {
            _best = element.Stored(frame);
        }
    }

    public override Value Part(Frame frame) => Value.Of(ListValue.From(_best is { } best ? [best] : [], frame));

    public override void Merge(Value part, Frame frame)
    {
        foreach (Value element in part.Source.Elements(frame))
        {
            Add(element, frame);
        }
    }

    public override Value Result(Frame frame) => _best ?? throw ValueErrors.Empty(name).Raise();

    public override void Weigh(Census census) => census.Add(_best?.Object);
}

/// <summary>
/// The first value of a variable whose key is the best, where the keys are what is added. Its part is the list of that
/// key and value, or the empty list.
/// </summary>
internal sealed class KeyedExtreme(string name, int direction, Variable keyed) : Accumulator
{
    private Value[] _best = [];

    public override void Add(Value element, Frame frame)
    {
        if (Improves(element, frame))
        {
            // Where the keys are numbers, the loop may be showing one array that it rewrites.
            Value value = keyed.Evaluate(frame).Stored(frame);
            int[]? ints = (value.Object as IntList)?.Items;
            frame.Reserve(ints?.Length ?? 0, sizeof(int));
            _best = [element.Stored(frame), ints is null ? value : Value.Of(new IntList([.. ints]))];
        }
    }

    public override Value Part(Frame frame) => Value.Of(new ValueList(_best));

    public override void Merge(Value part, Frame frame)
    {
        if (part.List(frame) is { Count: 2 } pair && Improves(pair[0], frame))
        {
            _best = [pair[0], pair[1]];
        }
    }

    public override Value Result(Frame frame) =>
        _best is [_, var value] ? value : throw ValueErrors.Empty(name).Raise();

    public override void Weigh(Census census) => census.AddValues(_best);

    private bool Improves(Value key, Frame frame) =>
        _best is not [var best, _] || ValueComparer.Compare(key, best, frame) * direction > 0;
}

/// <summary>Its part is a list of the first element, if any.</summary>
internal sealed class FirstElement : Accumulator
{
    private Value _first;

    public override void Add(Value element, Frame frame) => (_first, IsDecided) = (element.Stored(frame), true);

    public override Value Part(Frame frame) => Value.Of(new ValueList(IsDecided ? [_first] : []));

    public override void Merge(Value part, Frame frame)
    {
        if (part.List(frame) is { Count: 1 } found)
        {
            Add(found[0], frame);
        }
    }

    public override Value Result(Frame frame) => IsDecided ? _first : throw ValueErrors.NoFirst().Raise();

    public override void Weigh(Census census) => census.Add(_first.Object);
}

/// <summary>Its part is a tally too.</summary>
internal sealed class Tally(Meter meter) : Accumulator
{
    private const int BytesPerEntry = 64;

    private readonly Dictionary<Value, long> _counts = new(new ValueComparer(meter));

    public override void Add(Value element, Frame frame) => Add(element.Stored(frame), 1);

    public override Value Part(Frame frame) => Result(frame);

    public override void Merge(Value part, Frame frame)
    {
        foreach (Value pair in part.Source.Elements(frame))
        {
            Add(pair.List(frame)[0], pair.List(frame)[1].Small);
        }
    }

    public override Value Result(Frame frame)
    {
        IEnumerable<Value> pairs = _counts.Select(entry => Value.Of(ListValue.Pair(entry.Key, Value.Of(entry.Value))));
        ListValue sorted = Sorting.Sort(ListValue.From(pairs, frame), frame);
        return Value.Of(sorted.Count == 0 ? sorted : new ValueList([.. sorted.Elements(frame)]) { IsTally = true });
    }

    public override void Weigh(Census census)
    {
        census.AddArray(_counts.Capacity, BytesPerEntry / 2);
        foreach (Value key in _counts.Keys)
        {
            census.Add(key.Object);
        }
    }

    private void Add(Value key, long count)
    {
        ref long total = ref CollectionsMarshal.GetValueRefOrAddDefault(_counts, key, out bool isKnown);
        total += count;
        if (!isKnown && _counts.Count == _counts.Capacity)
        {
            meter.Reserve(_counts.Count, BytesPerEntry);
        }
    }
}
