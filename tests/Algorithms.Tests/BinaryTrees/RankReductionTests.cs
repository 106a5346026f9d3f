using System.Runtime.CompilerServices;
using HeapLang.Algorithms.BinaryTrees.Tables;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Tests.BinaryTrees;

public class RankReductionTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    [InlineData(7)]
    [InlineData(8)]
    [InlineData(9)]
    public void What_a_class_keeps_serves_every_completion_as_well_as_all_it_was_offered(int members)
    {
        var random = new Random(members);
        using var quota = new TableQuota(new Budget(null), new StrongBox<long>(long.MaxValue), "a table");
        var classes = new StateClasses(quota);
        classes.Clear(mostLoss: 1000);
        ulong all = Partitions.Below(members);
        int number = classes.Find(degrees: 0, all);
        List<(ulong Blocks, int Loss)> offered = [];
        for (int count = 0; count < 1500; count++)
        {
            // Connecting more costs more, so that the partition with one block does not settle the class.
            ulong blocks = RandomPartition(random, members);
            offered.Add((blocks, (40 * Partitions.Links(blocks)) + random.Next(100)));
            if (offered[^1].Loss < classes.BarsOf(number)[Math.Min(7, Partitions.Links(blocks))])
            {
                classes.Offer(number, blocks, offered[^1].Loss, 0, 0);
            }
        }

        List<(ulong Blocks, int Loss)> kept =
            [.. classes.Collect().ToArray().Select(state => (state.Blocks, state.Loss))];
        Assert.InRange(kept.Count, 2, 1 << (members - 1));
        for (int count = 0; count < 200; count++)
        {
            ulong completion = RandomPartition(random, members);
            int LeastLoss(List<(ulong Blocks, int Loss)> states) =>
                states.Where(state => Partitions.Fuse(completion, state.Blocks) == all).Min(state => state.Loss);
            Assert.Equal(LeastLoss(offered), LeastLoss(kept));
        }
    }

    private static ulong RandomPartition(Random random, int members)
    {
        ulong[] blocks = new ulong[1 + random.Next(2 * members)];
        for (int slot = 0; slot < members; slot++)
        {
            blocks[random.Next(blocks.Length)] |= Partitions.Only(slot);
        }

        return blocks.Aggregate(0UL, (partition, block) => partition | Partitions.Of(block));
    }
}
