using HeapLang.Algorithms.Enumeration;
using Xunit;

namespace HeapLang.Benchmarks.Enumeration;

internal sealed class ListingSuite : Suite
{
    public override string Name => "count/listing";

    public override string Summary => "walking a whole family chunk by chunk, on one thread";

    public override void Run()
    {
        Header("family", "sequences", "chunks", "smallest chunk", "largest chunk", "time", "ns for each");
        Measure("permutations(11)", SequenceFamily.Permutations(11));
        Measure("words(13, 4)", SequenceFamily.Words(13, 4));
        Measure("heapable_permutations(12)", SequenceFamily.HeapablePermutations(12));
    }

    private static void Measure(string name, SequenceFamily family)
    {
        (long[] sizes, TimeSpan time) =
            Time(() => Enumerable.Range(0, family.ChunkCount).Select(chunk => Walk(family.Open(chunk))).ToArray());
        Assert.Equal(family.Count(), sizes.Sum());
        Row(name, sizes.Sum(), sizes.Length, sizes.Min(), sizes.Max(), time, time.TotalNanoseconds / sizes.Sum());
    }

    private static long Walk(SequenceCursor cursor)
    {
        long count = 0;
        while (cursor.MoveNext())
        {
            count++;
        }

        return count;
    }
}
