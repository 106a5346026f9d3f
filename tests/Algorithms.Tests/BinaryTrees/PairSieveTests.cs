using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.BinaryTrees.Tables;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Tests.BinaryTrees;

/// <summary>Joins within reach of brute force are too small to be sifted, so the sieve is tested by itself.</summary>
public class PairSieveTests
{
    private const int Hubs = 3;
    private const int Capacity = 3;
    private const int FieldBits = 3;
    private const int Free = Hubs;
    private const int EdgesAtTerminal = 9;

    [Fact]
    public void A_bar_stops_just_the_pairs_of_its_degrees_and_terminals_in_which_a_member_stays()
    {
        Terminal[] terminals = [.. Enumerable.Range(0, Hubs + 1).Select(vertex => new Terminal(vertex, 4))];
        var layout = new StateLayout(Stars());
        layout.Arrange(terminals, terminals.Length);
        using var quota = new TableQuota(new Budget(null), new StrongBox<long>(long.MaxValue), "a test");
        var table = new PlacedTable(layout, quota);
        table.Place(new ForestTable(terminals, [.. AllStates()], [], InnerWeight: 0, Best: default));
        ulong[] degrees = [.. table.Degrees];
        (int Left, int Right)[] pairs =
        [
            .. from left in Enumerable.Range(0, degrees.Length)
               from right in Enumerable.Range(0, degrees.Length)
               where layout.Fitting(degrees[left], [degrees[right]]) != 0
               select (left, right),
        ];

        var sieve = new PairSieve(layout, quota);
        foreach (var alike in pairs.GroupBy(pair => KindOf(pair.Left, pair.Right)))
        {
            Assert.True(sieve.TryPrepare(table, table));
            sieve.Note(alike.First().Left, alike.First().Right, Vector256<int>.Zero);
            bool hasMembersLeft = (alike.Key.Touched & ~layout.Full(alike.Key.Degrees)) != 0;
            Assert.Equal(
                hasMembersLeft ? [.. alike] : [],
                pairs.Where(pair =>
                    sieve.Sift(pair.Left, table.RunsOf(table.Groups[pair.Left]), pair.Right, fitting: 1) == 0));
        }

        (ulong Degrees, ulong Touched) KindOf(int left, int right) =>
            (degrees[left] + degrees[right], table.Groups[left].Touched | table.Groups[right].Touched);
    }

    // The terminals are the centres. The last has room for all its edges, so it has no degree in a state.
    private static CapacityGraph Stars()
    {
        const int Leaves = (Hubs + 1) * EdgesAtTerminal;
        int[] ends = [.. Enumerable.Range(0, Leaves).SelectMany(leaf => new[] { leaf % (Hubs + 1), Hubs + 1 + leaf })];
        int[] capacities = [.. Enumerable.Repeat(Capacity, Hubs + 1 + Leaves)];
        capacities[Free] = EdgesAtTerminal;
        return new CapacityGraph([.. capacities.Select(_ => 1)], capacities, ends, null);
    }

    private static IEnumerable<ForestState> AllStates()
    {
        (ulong Degree, bool IsMember)[] usual = [(0, false), (1, true), (2, true), (Capacity, false)];
        (ulong Degree, bool IsMember) raised = (1, false);
        return
            from first in usual
            from second in usual.Append(raised)
            from third in usual
            from free in usual.Take(2)
            let members = Alone(0, first.IsMember) | Alone(1, second.IsMember) | Alone(2, third.IsMember)
            let degrees = first.Degree | (second.Degree << FieldBits) | (third.Degree << (2 * FieldBits))
            select new ForestState(members | Alone(Free, free.IsMember), degrees, Loss: 0, Left: 0, Right: 0);
    }

    private static ulong Alone(int slot, bool isMember) => isMember ? Partitions.Of(Partitions.Only(slot)) : 0;
}
