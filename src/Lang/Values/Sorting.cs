using HeapLang.Algorithms;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>Sorts and ranks lists of any values, within the limits of the run.</summary>
internal static class Sorting
{
    // Up to this length the framework's sort, which cannot be interrupted, takes a few hundredths of a second.
    private const int LongestUninterrupted = 1 << 19;

    public static ListValue Sort(ListValue list, Meter meter)
    {
        if (list is IntList { Count: <= LongestUninterrupted } ints)
        {
            meter.Reserve(ints.Count, sizeof(int));
            int[] sorted = [.. ints.Items];
            Array.Sort(sorted);
            return new IntList(sorted);
        }

        return ListValue.From(SortedPositions(list, meter).Select(position => list[position]), meter);
    }

    public static ListValue SortEach(ListValue lists, Meter meter) =>
        ListValue.From(lists.Elements(meter).Select(list => Value.Of(Sort(list.List(meter), meter))), meter);

    /// <summary>Ints in the same relative order as the elements, ties included: all that the solvers need.</summary>
    public static int[] Keys(ListValue list, Meter meter)
    {
        if (list is IntList ints)
        {
            return ints.Items;
        }

        if (list is TreeList)
        {
            return Keys(list.Flat(meter), meter);
        }

        meter.Reserve(list.Count, 3 * sizeof(long));
        if (list is RealList reals)
        {
            return Ranks.OfReals(reals.Items, meter.NewBudget());
        }

        if (list.Elements(meter).All(element => element.IsSmall))
        {
            return Ranks.Of<long>([.. list.Elements(meter).Select(element => element.Small)], meter.NewBudget()).Ranks;
        }

        int[] order = SortedPositions(list, meter);
        int[] keys = new int[list.Count];
        for (int rank = 1; rank < order.Length; rank++)
        {
            bool isTie = ValueComparer.Compare(list[order[rank - 1]], list[order[rank]], meter) == 0;
            keys[order[rank]] = keys[order[rank - 1]] + (isTie ? 0 : 1);
        }

        return keys;
    }

    // A stable bottom-up merge sort. The framework's would wrap the exception of a limit in one of its own.
    public static int[] SortedPositions(ListValue list, Meter meter)
    {
        int count = meter.Reserve(list.Count, 2 * sizeof(int));
        int[] from = [.. Enumerable.Range(0, count)];
        int[] to = new int[count];
        for (long width = 1; width < count; width *= 2)
        {
            for (long start = 0; start < count; start += 2 * width)
            {
                Merge((int)start, (int)Math.Min(start + width, count), (int)Math.Min(start + (2 * width), count));
            }

            (from, to) = (to, from);
        }

        return from;

        void Merge(int start, int middle, int end)
        {
            for (int left = start, right = middle, next = start; next < end; next++)
            {
                meter.Tick();
                bool takesLeft = right == end
                    || (left < middle && ValueComparer.Compare(list[from[left]], list[from[right]], meter) <= 0);
                to[next] = from[takesLeft ? left++ : right++];
            }
        }
    }
}
