using System.Collections.Immutable;
using System.Numerics;

namespace HeapLang.Api.Tests;

public sealed class ConversionTests : IDisposable
{
    private const string Path = "graph { a -- b -- c }";

    private readonly HeapEngine _engine = new(new HeapOptions { Timeout = null });

    public static TheoryData<object, string> Settable => new()
    {
        { (byte)7, "7" },
        { ulong.MaxValue, "18446744073709551615" },
        { BigInteger.Pow(10, 30), "10 ^ 30" },
        { new[] { 19.99m, 0.1m }, "[19.99, 0.1]" },
        { new[] { uint.MaxValue }, "[4294967295]" },
        { new List<string> { "a", "{b}" }, "[\"a\", \"\\{b}\"]" },
        { Enumerable.Range(1, 3).Select(x => new long[x - 1]), "[[], [0], [0, 0]]" },
        { (1, "a"), "zip([1], [\"a\"])[1]" },
        { new Dictionary<char, bool> { ['a'] = true }, "zip([\"a\"], [true])" },
        { new { Day = DayOfWeek.Friday, Wait = TimeSpan.FromSeconds(2) }, "{ Day: \"Friday\", Wait: 2s }" },
        { new Graph(3, [(0, 1)]), "graph { 1 -- 2; 3 }" },
    };

    public void Dispose() => _engine.Dispose();

    [Theory]
    [MemberData(nameof(Settable), DisableDiscoveryEnumeration = true)]
    public void Ordinary_values_can_be_set(object value, string literal)
    {
        _engine.Set("x", value);
        Assert.True(_engine.Evaluate<bool>($"x == {literal}"));
    }

    [Fact]
    public void What_has_no_counterpart_is_refused()
    {
        object[] values =
            [double.NaN, new[] { "a", null }, DateTime.UnixEpoch, new object[] { 1 }, new int[1, 1], new Chain(null)];
        Assert.All(values, value => Assert.Throws<ArgumentException>(nameof(value), () => _engine.Set("x", value)));
        Assert.All(
            ["", "a b", " a", "lhs", "1x"],
            name => Assert.Throws<ArgumentException>(nameof(name), () => _engine.Set(name, 1)));
        Assert.Equal("HL0201", Failure<int>("x"));
    }

    [Fact]
    public void Arrays_are_copied_both_ways()
    {
        int[] given = [1, 2];
        _engine.Set("σ₁", given);
        given[0] = 9;
        _engine.Evaluate<int[]>("σ₁")[1] = 9;
        Assert.Equal([1, 2], _engine.Evaluate<List<int>>("σ₁"));
    }

    [Fact]
    public void Results_take_the_type_that_is_asked_for()
    {
        Assert.Equal(BigInteger.Pow(2, 100), _engine.Evaluate<BigInteger>("2 ^ 100"));
        Assert.Equal(
            (3, 3.5, 0.1m, 7L),
            _engine.Evaluate<(int?, double, decimal, long)>("{ a: 6 / 2, b: 7 / 2, c: 0.1, d: 7 }"));
        Assert.Equal(double.PositiveInfinity, _engine.Evaluate<double>("inf"));
        Assert.Equal([[1, 2], [2, 1]], _engine.Evaluate<IReadOnlyList<int[]>>("permutations(2)"));
        Assert.Equal([1.0, 2.0], _engine.Evaluate<ImmutableArray<double>>("1..2").ToArray());
        Assert.Empty(_engine.Evaluate<string[]>("[]"));
        Assert.Empty(_engine.Evaluate<IDictionary<int, string>>("[]"));
        Assert.Equal(2, _engine.Evaluate<Dictionary<string, int>>("tally([\"a\", \"b\", \"a\"])")["a"]);
        Assert.Equal(
            new Summary(4, DayOfWeek.Monday) { Note = "n" },
            _engine.Evaluate<Summary>("{ max_gap: 4, day: \"monday\", note: \"n\", more: 1 }"));
        Assert.Null(_engine.Evaluate<object>("let x = 1"));
    }

    [Fact]
    public void Nothing_is_lost_in_silence()
    {
        Assert.Equal("HL0303", Failure<int>("2 ^ 31"));
        Assert.Equal("HL0303", Failure<int>("7 / 2"));
        Assert.Equal("HL0303", Failure<long>("inf"));
        Assert.Equal("HL0303", Failure<double>("2 ^ 53 + 1"));
        Assert.Equal("HL0303", Failure<decimal>("1e-40"));
        Assert.Equal("HL0303", Failure<uint[]>("[-1]"));
        Assert.Equal("HL0303", Failure<Dictionary<int, int>>("[[1, 2], [1, 3]]"));
        Assert.Equal("HL0308", Failure<Positive>("{ size: 0 }"));
        Assert.Equal("HL0306", Failure<(int, int)>("[1, 2, 3]"));
    }

    [Fact]
    public void A_type_that_cannot_fit_is_refused_before_the_run()
    {
        Assert.Equal("HL0704", Failure<int>("assert false; true"));
        Assert.Equal("HL0704", Failure<int>("2.0"));
        Assert.Equal("HL0704", Failure<int>(""));
        Assert.Equal("HL0704", Failure<Summary>("{ max_gap: 4 }"));
        Assert.Equal("HL0704", Failure<Heap>("{ indices: [1], parents: [0] }"));
    }

    [Fact]
    public void Witnesses_are_the_library_s_own()
    {
        Heap heap = _engine.Evaluate<Heap>("witness lhs [1, 5, 3, 2, 4]");
        Assert.Equal((4, null), (heap.Size, HeapValidator.FindFault([1, 5, 3, 2, 4], heap)));
        Graph graph = _engine.Evaluate<Graph>($"let G = {Path}; G");
        Assert.Null(TreeValidator.FindFault(graph, _engine.Evaluate<Tree>("witness mbt G")));
        Assert.Null(
            DecompositionValidator.FindFault(graph, _engine.Evaluate<TreeDecomposition>("witness treewidth G")));
        Assert.Equal([2, 1], _engine.Evaluate<Labelling>("witness alpha permdag([2, 1])").Sequence.ToArray());
        Bounds<TreeDecomposition> bounds =
            _engine.Evaluate<Bounds<TreeDecomposition>>("bounds treewidth grid(14, 14) within 50ms");
        Assert.Equal((StopReason.Time, bounds.Upper), (bounds.StopReason, bounds.Witness.Width));
    }

    [Fact]
    public void Labels_are_kept()
    {
        Assert.Equal([("a", "b"), ("b", "c")], _engine.Evaluate<Labelled>(Path).Edges);
        var fields = (IReadOnlyDictionary<string, object>)_engine.Evaluate<object>(Path);
        Assert.Equal(["a", "b", "c"], (object[])fields["vertices"]);
        _engine.Set("G", _engine.Evaluate<Graph>(Path));
        Assert.True(_engine.Evaluate<bool>($"G == {Path}"));
    }

    private string Failure<T>(string script) =>
        Assert.Throws<HeapException>(() => _engine.Evaluate<T>(script)).Diagnostics[0].Code;

    public sealed record Summary(int MaxGap, DayOfWeek Day, int Optional = 5)
    {
        public string Note { get; init; }
    }

    public sealed record Labelled(string[] Vertices, (string, string)[] Edges);

    public sealed class Positive(int size)
    {
        public int Size { get; } = size > 0 ? size : throw new ArgumentOutOfRangeException(nameof(size));
    }

    public sealed record Chain(Chain Next, int Size = 0);
}
