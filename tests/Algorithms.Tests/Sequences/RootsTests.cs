using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Ranking;
using HeapLang.Algorithms.Sequences.Search;

namespace HeapLang.Algorithms.Tests.Sequences;

public sealed class RootsTests
{
    [Fact]
    public void Roots_and_what_they_reach_are_as_defined()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            int[] values = seed % 2 == 0 ? SequenceFamilies.Falling(40, 4, seed) : SequenceFamilies.Mixed(40, 9, seed);
            using var workspace = new Workspace(new Budget(null));
            RankedSequence sequence = Ranks.Of(values, workspace);
            IEnumerable<int> positions = Enumerable.Range(0, values.Length);

            Root[] roots = [.. Roots.Of(sequence, workspace)];
            Root[] some = [.. roots.Where(root => (root.Position + seed) % 3 == 0)];

            Assert.Equal(
                positions.Where(root => values[..root].All(value => value > values[root]))
                    .Select(root => new Root(root, positions.Count(position => Reaches(root, position)))),
                roots);
            Assert.Equal(
                positions.Where(position => some.Any(root => Reaches(root.Position, position))),
                Roots.ReachedBy(some, sequence, workspace).Source);

            bool Reaches(int root, int position) => root <= position && values[root] <= values[position];
        }
    }

    [Fact]
    public void A_skew_sum_has_the_longest_heap_of_its_best_block()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            int[] sum = SequenceFamilies.Blocks(Enumerable.Range(0, 50).Reverse(), 24, 50 * seed);

            Heap heap = LongestHeapable.Find(sum);

            Assert.Null(HeapValidator.FindFault(sum, heap));
            Assert.Equal(sum.Chunk(24).Max(block => LongestHeapable.Length(block)), heap.Size);
        }
    }
}
