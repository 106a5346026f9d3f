namespace HeapLang.Lang.Tests.Escapes;

/// <summary>Escapes that call the script, and escapes that are called again and again.</summary>
public sealed class EscapeCallTests
{
    private const string Descents =
        "csharp { var d = 0; for (var i = 1; i < p.Length; i++) if (p[i - 1] > p[i]) d++; d }";

    [Theory]
    [InlineData("fn sq(x: Int) = x * x; let σ = [1, 2]; csharp { σ.Select(sq).Append(sq(3L)) }", "[1, 4, 9]")]
    [InlineData("fn size(p: [Int]) = lhs p; csharp { size([2, 1, 3]) + size(new long[] { 1 }) + size(p: []) }", "3")]
    [InlineData("fn f(x: Real, t: Text, b: Bool) = \"{x} {t} {b}\"; csharp { f(1, \"a\", true) }", "\"1.0 a true\"")]
    [InlineData("fn f(r: { a: Int }) = { a: r.a + 1 }; csharp { f(f(new(1))).a }", "3")]
    [InlineData("let G = grid(2, 2); fn f(H: Graph, v: Vertex) = mbt H root v; csharp { f(G, G.Labels[0]) }", "4")]
    [InlineData("fn both(n: Int) = [[1, n], [n]]; csharp { both(5).Select(each => each.Sum()) }", "[6, 5]")]
    [InlineData("fn big(n: Int) = 10 ^ n; [csharp { big(n) + 1 } for n in [1, 10, 20]]",
        "[11, 10000000001, 100000000000000000001]")]
    [InlineData("fn f(n: Int) -> Int = csharp { n == 0 ? 1 : n * f(n - 1) }; [f(5), f(21)]",
        "[120, 51090942171709440000]")]
    [InlineData("fn f(p: [Int]) -> Int = csharp { p.Length == 0 ? 0 : f(p[1..]) + p[0] }; [f([1, 2, 3]), f([4, 5])]",
        "[6, 9]")]
    [InlineData("fn say(n: Int) = print(n); csharp { say(1); Console.WriteLine(2); say(3); }", "1\n2\n3")]
    [InlineData("let k = 2; fn σ₁(x′: Int) = k * x′; let k = 9; csharp { σ₁(k) }", "18")]
    [InlineData(
        "fn fib(n: Int) = csharp { int fib(int k) => k < 2 ? k : fib(k - 1) + fib(k - 2); fib(n) }; fib(9)", "34")]
    [InlineData("fn Abs(n: Int) = 0; csharp { using static System.Math; Abs(-3) }", "3")]
    public void It_calls_the_functions_of_the_script(string script, string expected) =>
        Assert.Equal(expected, Scripts.Run(script));

    [Theory]
    [InlineData("fn f(n: Int) = n; csharp { f(«\"a\"») }", "HL0702", "CS1503")]
    [InlineData("csharp { «len»([1]) }", "HL0702", "no built-in function")]
    [InlineData("fn «f»(n: Int) = csharp { f(n) }", "HL0213", "f")]
    [InlineData("fn f(n: Int) = 1 «//» n; csharp { try { return f(0); } catch { return 0; } }", "HL0302", "zero")]
    [InlineData("fn f() = 1; csharp { «System.Threading.Tasks.Task.Factory.StartNew(f, "
        + "System.Threading.Tasks.TaskCreationOptions.LongRunning).Result» }", "HL0705", "own thread")]
    public void A_wrong_call_is_an_error(string marked, string code, string words) =>
        Scripts.AssertError(marked, code, words);

    [Theory]
    [InlineData($"tally({Descents} for p in permutations(8))", "tally(descents(p) for p in permutations(8))")]
    [InlineData("[csharp { p } for p in permutations(7)]", "[p for p in permutations(7)]")]
    [InlineData("sum(csharp { p[0] * 1_000_000_000 + p[15] } for p in take(words(16, 2), 3) + [1..16])",
        "sum(p[1] * 10 ^ 9 + p[16] for p in take(words(16, 2), 3) + [1..16])")]
    [InlineData("first(words(17, 3), p => csharp { p[16] * 1_000_000_000 + p[15] } == 3_000_000_002)",
        "first(words(17, 3), p => p[17] == 3 and p[16] == 2)")]
    [InlineData("[csharp { n + 1 } for n in [1, 2 ^ 31 - 1, 2, 2 ^ 40, 3]]", "[2, 2 ^ 31, 3, 2 ^ 40 + 1, 4]")]
    [InlineData("[csharp { xs.Sum() } for xs in [[1, 2], 1..4, [3], [2 ^ 40], [5]]]", "[3, 10, 3, 2 ^ 40, 5]")]
    public void A_pure_escape_gives_the_same_on_any_number_of_threads(string script, string same) => Assert.All(
        [1, 4], threads => Assert.Equal(
            Scripts.Run(same), Scripts.Run(script, Scripts.Trusting with { Threads = threads })));

    [Fact]
    public void Its_calls_allocate_nothing()
    {
        using var engine = new HeapEngine(Scripts.Trusting with { Threads = 1 });
        engine.Run($"fn d(p: [Int]) = {Descents}");
        engine.Run("fn e(p: [Int], n: Int) = csharp { foreach (var x in p) if (x == n) return true; false }");
        HeapScript script = engine.Compile("sum(d(p) for p in permutations(9) if e(p, 3))");
        engine.Evaluate<int>(script);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(4 * 362_880, engine.Evaluate<int>(script));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 362_880);
    }
}
