namespace HeapLang.Algorithms;

/// <summary>The undominated refined shapes of the prefix read so far, each as running totals of its free slots.</summary>
internal sealed class ShapeTable(int alphabetSize, int arity, Budget budget)
{
    private List<Entry> _entries = [new([.. Enumerable.Range(0, alphabetSize).Select(_ => 1)], 0, null)];

    public Entry Best => _entries[0];

    public void Add(int value, int position)
    {
        List<Entry> next = [.. _entries];
        foreach (Entry entry in _entries.Where(entry => entry.Totals[value] > 0))
        {
            int[] totals = [.. entry.Totals];
            bool endless = false;
            for (int rank = 0; rank < alphabetSize; rank++)
            {
                long total = rank >= value ? (long)totals[rank] + arity - 1
                    : totals[rank] == entry.Totals[value] && totals[rank] != int.MaxValue ? totals[rank] - 1 : totals[rank];
                endless |= total - (rank == 0 ? 0 : totals[rank - 1]) >= alphabetSize - rank;
                totals[rank] = endless || total > int.MaxValue ? int.MaxValue : (int)total;
            }

            next.Add(new(totals, entry.Kept + 1, position < 0 ? null : new(position, entry.Last)));
        }

        _entries = [];
        foreach (Entry entry in next.OrderByDescending(entry => entry.Kept).ThenByDescending(entry => entry.Totals.Sum(total => (long)total)))
        {
            budget.Check();
            if (!_entries.Exists(other => other.Totals.Zip(entry.Totals).All(pair => pair.First >= pair.Second)))
            {
                _entries.Add(entry);
            }
        }
    }

    internal sealed record Step(int Position, Step? Previous);

    internal sealed record Entry(int[] Totals, long Kept, Step? Last);
}
