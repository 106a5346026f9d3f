using System.Numerics;
using HeapLang.Algorithms;
using HeapLang.Algorithms.Enumeration;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>All the sequences of a family, such as the permutations of a length, in lexicographic order.</summary>
/// <param name="family">The family.</param>
/// <param name="isQuickToCount">Whether a formula gives the size of the family.</param>
internal sealed class FamilyList(SequenceFamily family, bool isQuickToCount) : LazyList
{
    public SequenceFamily Family => family;

    public override int ChunkCount => family.ChunkCount;

    public override bool IsFamily => true;

    public override BigInteger? KnownLength => isQuickToCount ? family.Count() : null;

    public override Cursor Open(Meter meter) => Open(meter, null, reuse: false);

    public override Cursor Open(Meter meter, int? chunk, bool reuse) =>
        new Walk(family, chunk ?? 0, chunk + 1 ?? ChunkCount, reuse ? null : meter);

    public override BigInteger Length(Meter meter)
    {
        BigInteger length = family.Count(meter.Options);
        IntSize.RequireBits(length.GetBitLength(), meter);
        return length;
    }

    public override Value? At(BigInteger position, Meter meter) =>
        position < Length(meter) ? Value.Of(new IntList(family.At(position, meter.Options))) : null;

    // With a meter, every element is a copy that it pays for; without, all are views of the cursor's one array.
    private sealed class Walk(SequenceFamily family, int firstChunk, int endChunk, Meter? copier) : Cursor
    {
        private int _nextChunk = firstChunk;
        private SequenceCursor? _cursor;
        private Value _view;

        public override bool MoveNext(out Value element)
        {
            bool hasMore = _cursor?.MoveNext() == true || EnterNextChunk();
            element = copier is null || !hasMore ? _view : Copy(copier);
            return hasMore;
        }

        private Value Copy(Meter meter)
        {
            meter.Reserve(family.Length, sizeof(int));
            return Value.Of(new IntList([.. _cursor!.Current]));
        }

        private bool EnterNextChunk()
        {
            while (_nextChunk < endChunk)
            {
                _cursor = family.Open(_nextChunk++);
                _view = Value.Of(new IntList(_cursor.Current) { IsView = true });
                if (_cursor.MoveNext())
                {
                    return true;
                }
            }

            return false;
        }
    }
}
