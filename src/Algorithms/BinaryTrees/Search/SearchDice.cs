namespace HeapLang.Algorithms.BinaryTrees.Search;

/// <summary>The same pseudo-random numbers on every machine: Knuth's 64-bit linear congruential generator.</summary>
internal sealed class SearchDice
{
    private ulong _state;

    public int Next(int bound)
    {
        _state = (_state * 6364136223846793005) + 1442695040888963407;
        return (int)(((_state >> 32) * (ulong)bound) >> 32);
    }

    public void Shuffle(Span<int> items)
    {
        for (int index = 1; index < items.Length; index++)
        {
            int other = Next(index + 1);
            (items[index], items[other]) = (items[other], items[index]);
        }
    }
}
