using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using HeapLang;
using HeapLang.Algorithms;

namespace Hosts;

/// <summary>Passes types whose members only HeapLang uses, which a trimmer would otherwise remove.</summary>
internal static class Conversions
{
    private enum Side
    {
        Buy,
        Sell,
    }

    public static void Try(HeapEngine engine)
    {
        TrySet(engine);
        TryEvaluate(engine);
        TryRegister(engine);
    }

    private static void TrySet(HeapEngine engine)
    {
        string Shown() => engine.Evaluate<string>("\"{x}\"");

        engine.Set("x", new List<Order> { new() { Side = Side.Sell, Id = 7, Prices = [new Price { Cents = 5 }] } });
        Expect.Equal("[{ Id: 7, Side: \"Sell\", Prices: [{ Cents: 5 }] }]", Shown());
        engine.Set("x", Enumerable.Range(1, 2).Select(n => new { Z = n, A = new { Half = n / 2.0 } }));
        Expect.Equal("[{ Z: 1, A: { Half: 0.5 } }, { Z: 2, A: { Half: 1.0 } }]", Shown());
        engine.Set<object>("x", new SortedDictionary<char, (short, bool)> { ['a'] = (1, true) });
        Expect.Equal("[[\"a\", [1, true]]]", Shown());
        engine.Set("x", LongestHeapable.Bound([1, 2]));
        Expect.Equal(2, engine.Evaluate<int>("x.upper"));
    }

    private static void TryEvaluate(HeapEngine engine)
    {
        const string Pairs = "[[1, 2], [3, 4]]";
        Report report =
            engine.Evaluate<Report>("{ best: { size: 1, edges: [[\"a\", \"b\"]] }, spans: [{ from: 2, to: 3 }] }");
        Expect.Equal((("a", "b"), 3), (report.Best.Edges[0], report.Spans[0].To));
        Expect.Equal(4, engine.Evaluate<Bounds<Heap>>("bounds lhs [1, 5, 3, 2, 4]").Witness.Size);
        Expect.Equal(2, engine.Evaluate<Bounds<Branches>>("bounds mbt dag { a -> b }").Witness.Size);
        Expect.Equal(3, engine.Evaluate<Tree>("witness mbt path_graph(3)").Size);
        Expect.Items("(1, 2) (3, 4)", engine.Evaluate<List<(byte, long)>>(Pairs));
        Expect.Items("[1, 2] [3, 4]", engine.Evaluate<Dictionary<short, float>>(Pairs));
        Expect.Items("[1, 2] [3, 4]", engine.Evaluate<IReadOnlyDictionary<int, int>>(Pairs));
        Expect.Items("[a, 1]", engine.Evaluate<Dictionary<string, long>>("{ a: 1 }"));
        Expect.Items("Sell Buy", engine.Evaluate<HashSet<Side>>("[\"sell\", \"buy\"]"));
        Expect.Items("1 2", engine.Evaluate<ImmutableArray<long>>("1..2"));
        Expect.Items("3 4", engine.Evaluate<IReadOnlyList<IEnumerable<double>>>(Pairs)[1]);
        Expect.Items("1 2", (object[])((Dictionary<string, object>)engine.Evaluate<object>("{ a: [1, 2] }"))["a"]);
        Expect.Equal((1, 2, 3, 4, 5, 6, 7, 8L), engine.Evaluate<(int, int, int, int, int, int, int, long)>("1..8"));

        void Rare() => Expect.Items("1 2", engine.Evaluate<ImmutableArray<ushort>>("1..2"));
        if (RuntimeFeature.IsDynamicCodeSupported)
        {
            Rare();
        }
        else
        {
            Expect.Failure("under Native AOT, HeapLang cannot make the .NET type `ImmutableArray<UInt16>`", Rare);
        }
    }

    private static void TryRegister(HeapEngine engine)
    {
        engine.Register("above", (double[] xs, double floor = 1) => xs.Where(x => x > floor));
        Expect.Equal(3, engine.Evaluate<int>("len(above([1, 2, 3])) + len(above([1, 2, 3], floor: 2))"));
        engine.Register("quote", (List<Lot> lots, CancellationToken _) => new Quote(new() { Cents = lots[0].Count }));
        Expect.Equal(3, engine.Evaluate<int>("quote([{ Count: 3 }]).Total.Cents"));
        engine.Register("measure", (Graph graph, (int, Side) by) => new { Edges = graph.EdgeCount * by.Item1 });
        Expect.Equal(4, engine.Evaluate<int>("measure(path_graph(3), zip([2], [\"Buy\"])[1]).Edges"));
    }

    private record struct Span(int From, int To);

    private struct Price
    {
        public int Cents;
    }

    private class Entity
    {
        public int Id { get; init; }
    }

    private sealed class Order : Entity
    {
        public Side Side { get; init; }

        public required Price[] Prices { get; init; }
    }

    private sealed record Branches(int Size, (string, string)[] Edges);

    private sealed record Report(Branches Best, List<Span> Spans);

    private sealed record Lot(int Count);

    private sealed record Quote(Price Total);
}
