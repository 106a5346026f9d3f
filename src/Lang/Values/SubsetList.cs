using System.Numerics;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>
/// The sublists of a list, the shortest first, and those of one size in the lexicographic order of their positions.
/// </summary>
/// <param name="items">The list.</param>
/// <param name="firstSize">The size of the first sublist.</param>
/// <param name="ofFirstSize">How many have that size.</param>
/// <param name="length">How many there are in all.</param>
internal sealed class SubsetList(ListValue items, int firstSize, BigInteger ofFirstSize, BigInteger length)
    : RankedList(length)
{
    protected override Cursor Between(BigInteger start, BigInteger end, Meter meter) =>
        new Walk(items, start < end ? Unrank(start, meter) : [], end - start, meter);

    private int[] Unrank(BigInteger rank, Meter meter)
    {
        (int n, int size, BigInteger choices) = (items.Count, firstSize, ofFirstSize);
        for (; rank >= choices; size++)
        {
            meter.Tick(choices.GetByteCount());
            (rank, choices) = (rank - choices, choices * (n - size) / (size + 1));
        }

        int[] chosen = new int[meter.Reserve(size, sizeof(int))];
        for (int position = 0, taken = 0; taken < size; position++)
        {
            meter.Tick(choices.GetByteCount());
            BigInteger withIt = choices * (size - taken) / (n - position);
            if (rank < withIt)
            {
                (chosen[taken++], choices) = (position, withIt);
            }
            else
            {
                (rank, choices) = (rank - withIt, choices - withIt);
            }
        }

        return chosen;
    }

    private sealed class Walk(ListValue items, int[] first, BigInteger count, Meter meter) : Cursor
    {
        private int[] _chosen = first;
        private BigInteger _left = count;

        public override bool MoveNext(out Value element)
        {
            if (_left.IsZero)
            {
                element = default;
                return false;
            }

            _left--;
            element = Value.Of(ListValue.From(_chosen.Select(position => items[position]), meter));
            Advance();
            return true;
        }

        private void Advance()
        {
            int moved = _chosen.Length - 1;
            while (moved >= 0 && _chosen[moved] == items.Count - _chosen.Length + moved)
            {
                moved--;
            }

            if (moved < 0)
            {
                _chosen = [.. Enumerable.Range(0, _chosen.Length + 1)];
                return;
            }

            for (int position = _chosen[moved] + 1; moved < _chosen.Length; moved++)
            {
                _chosen[moved] = position++;
            }
        }
    }

    public override void Weigh(Census census) => census.Add(items);
}
