using System.Numerics;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>A list that can be walked: stored, or computed as it is walked.</summary>
internal abstract class ListSource : IWeighable
{
    /// <summary>The most runs that a range or a stored list is split into. Checkpoints depend on it.</summary>
    protected const int MostChunks = 1024;

    /// <summary>The number of runs that can be walked on their own. It depends on the list alone.</summary>
    public virtual int ChunkCount => 1;

    /// <summary>The number of elements, where that is known at no cost.</summary>
    public virtual BigInteger? KnownLength => null;

    /// <summary>
    /// Whether it can only be walked from its start, with no end in sight, like the graphs of a file.
    /// </summary>
    public virtual bool IsStream => false;

    /// <summary>Whether it is all sequences of a kind, so that even a few chunks may be most of the work.</summary>
    public virtual bool IsFamily => false;

    public abstract Cursor Open(Meter meter);

    /// <summary>
    /// Walks one run, or with null the whole list. With <paramref name="reuse"/>, each step may overwrite the
    /// element before it.
    /// </summary>
    public virtual Cursor Open(Meter meter, int? chunk, bool reuse) => Open(meter);

    public virtual BigInteger Length(Meter meter) => KnownLength ?? Elements(meter).LongCount();

    /// <summary>The element at a position from 0, or null past the end.</summary>
    public virtual Value? At(BigInteger position, Meter meter) =>
        Elements(meter).Select(element => (Value?)element)
            .ElementAtOrDefault((int)BigInteger.Min(position, int.MaxValue));

    /// <summary>The first position of an element, from 1; or 0 if there is none.</summary>
    public virtual BigInteger PositionOf(Value element, Meter meter)
    {
        using Cursor cursor = Open(meter);
        for (long position = 1; cursor.MoveNext(out Value next); position++)
        {
            meter.Tick();
            if (ValueComparer.Compare(next, element, meter) == 0)
            {
                return position;
            }
        }

        return 0;
    }

    public virtual ListValue Store(Meter meter)
    {
        var list = new ListBuilder(meter);
        list.Expect(KnownLength ?? 0);
        foreach (Value element in Elements(meter))
        {
            list.Add(element);
        }

        return list.Build();
    }

    public IEnumerable<Value> Elements(Meter meter)
    {
        using Cursor cursor = Open(meter);
        while (cursor.MoveNext(out Value element))
        {
            meter.Tick();
            yield return element;
        }
    }

    public virtual void Weigh(Census census)
    {
    }
}

/// <summary>A list whose elements are computed as it is walked. It is never part of another value.</summary>
internal abstract class LazyList : ListSource;

/// <summary>A walk along a list.</summary>
internal abstract class Cursor : IDisposable
{
    public abstract bool MoveNext(out Value element);

    public virtual void Dispose()
    {
    }
}
