using HeapLang.Algorithms.BinaryTrees.Linear;
using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Algorithms.Tests.BinaryTrees;

public class DualBoundTests
{
    private const int Columns = 6;

    [Fact]
    public void No_prices_give_a_bound_below_a_whole_solution()
    {
        double[] claims = [0, 0, 0, 1, 0.5, 1 / 3.0, 2, -1, -0.5, -3, 1e300, double.NegativeInfinity, double.NaN];
        var random = new Random(1);
        int attained = 0;
        for (int round = 0; round < 3000; round++)
        {
            LinearProgram program = RandomProgram(random);
            var bound = new DualBound(program, [.. program.Rows.Select(_ => claims[random.Next(claims.Length)])]);
            foreach (int[] taken in Solutions(program))
            {
                long worth = taken.Sum(column => program.Gains[column]);
                Assert.InRange(bound.UpperWith(taken), worth, bound.Upper);
                attained += worth == bound.Upper ? 1 : 0;
            }
        }

        Assert.InRange(attained, 100, int.MaxValue);
    }

    private static LinearProgram RandomProgram(Random random)
    {
        var program = new LinearProgram(Columns);
        int[] all = [.. Enumerable.Range(1, Columns - 1)];
        foreach (int column in all)
        {
            (program.Gains[column], program.IsClosed[column]) = (random.Next(4), random.Next(6) == 0);
        }

        for (int rows = random.Next(1, 4); rows > 0; rows--)
        {
            int[] factors = Array.ConvertAll(all, _ => random.Next(-1, 2));
            program.Rows.Add(new LinearRow(all, factors, random.Next(-1, 4), IsEquation: random.Next(4) == 0));
        }

        return program;
    }

    private static IEnumerable<int[]> Solutions(LinearProgram program) =>
        from set in Enumerable.Range(0, 1 << (Columns - 1))
        let taken = Enumerable.Range(1, Columns - 1).Where(column => ((2 * set) & (1 << column)) != 0).ToArray()
        where !taken.Any(column => program.IsClosed[column]) && program.Rows.TrueForAll(row => Obeys(taken, row))
        select taken;

    private static bool Obeys(int[] taken, LinearRow row)
    {
        int sum = taken.Sum(column => row.Factors[column - 1]);
        return row.IsEquation ? sum == row.Limit : sum <= row.Limit;
    }
}
