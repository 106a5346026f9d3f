namespace HeapLang.Algorithms.Tests.Sequences;

public sealed class RanksTests
{
    [Theory]
    [InlineData(0, 1)]
    [InlineData(37, 20)]
    [InlineData(100, int.MaxValue)]
    [InlineData(3000, 2000)]
    [InlineData(3000, int.MaxValue)]
    [InlineData(3000, long.MaxValue)]
    public void Agrees_with_sorting(int length, long magnitude)
    {
        var random = new Random(length);
        long[] pool = [.. Enumerable.Range(0, length + 1).Select(_ => random.NextInt64(-magnitude, magnitude))];
        long[] longs = random.GetItems(pool, length);
        int[] ints = Array.ConvertAll(longs, value => (int)value);
        double[] doubles = Array.ConvertAll(longs, value => value / 7.0);

        Assert.Equal(BySorting(longs), Ranks.Of(longs));
        Assert.Equal(BySorting(ints), Ranks.Of(ints));
        Assert.Equal(BySorting(doubles), Ranks.Of(doubles));
    }

    [Fact]
    public void Tells_apart_values_that_differ_in_their_last_bits()
    {
        long[] values = [.. SequenceFamilies.Word(5000, 900, seed: 1)
            .Select(value => ((long)(value % 7) << 50) + value)];

        Assert.Equal(BySorting(values), Ranks.Of(values));
    }

    [Fact]
    public void Orders_the_extremes()
    {
        Assert.Equal([2, 0, 1], Ranks.Of([int.MaxValue, int.MinValue, 0]));
        Assert.Equal([2, 0, 1], Ranks.Of([long.MaxValue, long.MinValue, 0]));
        Assert.Equal(
            [4, 2, 2, 0, 3, 1],
            Ranks.Of([double.PositiveInfinity, -0.0, 0.0, double.NegativeInfinity, double.Epsilon, -double.Epsilon]));
    }

    [Fact]
    public void Refuses_NaN_with_its_position()
    {
        var error = Assert.Throws<ArgumentException>("values", () => Ranks.Of([1.0, double.NaN]));

        Assert.Contains("position 1", error.Message, StringComparison.Ordinal);
    }

    private static int[] BySorting<T>(T[] values)
    {
        T[] distinct = [.. values.Distinct().Order()];
        return Array.ConvertAll(values, value => Array.BinarySearch(distinct, value));
    }
}
