using HeapLang.Checking;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Hosting;

namespace HeapLang.Lang.Tests.Escapes;

public sealed class PurityTests
{
    private const string Prelude = """
        let σ = [3, 1, 2]; let n = 4; let t = "ab"; let G = grid(2, 2); let r = { a: 1, b: "x" }
        fn twice(k: Int) = 2 * k
        fn loud(k: Int) { print(k); k }
        fn through(k: Int) = loud(k)

        """;

    [Theory]
    [InlineData("var d = 0; for (var i = 1; i < σ.Length; i++) if (σ[i - 1] > σ[i]) d++; d")]
    [InlineData("σ.Where(x => x > 1).OrderBy(x => -x).GroupBy(x => x % 2).Select(g => g.Sum()).ToList()")]
    [InlineData("from x in σ let y = x * x orderby y select new { x, y }")]
    [InlineData(
        "Math.Sqrt(n) + Math.PI + (double)BigInteger.Pow(n, 3) + BitOperations.PopCount(7u) + int.MaxValue / 2.0")]
    [InlineData("var seen = new Dictionary<string, List<int>> { [t] = [1] }; seen[t].Add(2); seen")]
    [InlineData(
        "var q = new PriorityQueue<int, int>(); q.Enqueue(1, 2); var s = new SortedSet<int>(σ); q.Dequeue() + s.Min")]
    [InlineData("var random = new Random(n); var a = σ.ToArray(); random.Shuffle(a); a[random.Next(3)]")]
    [InlineData("long F(int k) => k < 2 ? k : F(k - 1) + F(k - 2); Func<int, long> f = F; f(n)")]
    [InlineData("IEnumerable<int> Up() { for (var i = 0; ; i++) yield return i; } Up().Take(n)")]
    [InlineData("record P(int X, int Y); new HashSet<P> { new(1, 2), new P(1, 2) with { X = 1 } }.Count")]
    [InlineData("interface I { int F(); } class A : I { int _k; public int F() => ++_k; } I a = new A(); a.F()")]
    [InlineData("static class K { public const int A = 1; public static readonly long B = 2; } K.A + K.B")]
    [InlineData("$\"{n:000} {t.ToUpper()}\" + string.Join(',', σ) + new StringBuilder().Append(1.5) + r.b")]
    [InlineData("Span<int> s = stackalloc int[3]; σ.AsSpan().CopyTo(s); s.Sort(); (s[0], s[^1])")]
    [InlineData("LongestHeapable.Length(σ) + Treewidth.Width(G) + G.Labels.Count + n.GetHashCode()")]
    [InlineData("try { return checked(n * n); } catch (OverflowException) { throw new ArgumentException(\"n\"); }")]
    [InlineData("using System.Text.RegularExpressions; Regex.Matches(t, \"a\").Count")]
    [InlineData("σ.Select(twice).Sum() + twice(n) + ImmutableArray.Create(1).Length")]
    public void An_ordinary_escape_is_pure(string code) => Assert.Empty(Check(code).Impurities);

    [Theory]
    [InlineData("class C { public static int N; } ++«C.N»", "static")]
    [InlineData("class C { public static int N { get; set; } } «C.N»", "static")]
    [InlineData("class C { public static readonly List<int> All = []; } «C.All».Count", "static")]
    [InlineData("class C { public static readonly int[] One = [0]; } «C.One»[0]++", "static")]
    [InlineData("«DateTime.Now».Second", "clock")]
    [InlineData("«System.Diagnostics.Stopwatch.GetTimestamp()»", "clock")]
    [InlineData("«Environment.TickCount»", "Environment.TickCount")]
    [InlineData("«t.GetHashCode()»", "hash code")]
    [InlineData("object o = t; «o.GetHashCode()»", "hash code")]
    [InlineData("«r.GetHashCode()»", "hash code")]
    [InlineData("«(1, 2).GetHashCode()»", "hash code")]
    [InlineData("«HashCode.Combine(n)»", "hash code")]
    [InlineData("new[] { t }.Select(«EqualityComparer<string>.Default.GetHashCode»)", "hash code")]
    [InlineData("int H<T>(T x) => «x.GetHashCode()»; H(t)", "hash code")]
    [InlineData("ImmutableHashSet<string> s = «[t, \"c\"]»; s.First()", "ImmutableHashSet")]
    [InlineData("«new Random()».Next()", "no seed")]
    [InlineData("Random random = «new()»; random.Next()", "no seed")]
    [InlineData("«Random.Shared».Next()", "no seed")]
    [InlineData("«σ.Shuffle()»", "no seed")]
    [InlineData("class «R» : Random { } new R().Next()", "extends")]
    [InlineData("T Make<T>() where T : new() => «new T()»; Make<Random>().Next()", "not known")]
    [InlineData("«Guid.NewGuid()».ToString()", "Guid")]
    [InlineData("«File.Exists(t)»", "files")]
    [InlineData("«Console.WriteLine(n)»; n", "console")]
    [InlineData("Func<string, bool> f = «File.Exists»; f(t)", "files")]
    [InlineData("Func<int> f = () => «DateTime.UtcNow».Year; n", "clock")]
    [InlineData("class A { public override string ToString() => «Console.ReadLine()»; } $\"{new A()}\"", "console")]
    [InlineData(
        "class A : IComparer<int> { public int Compare(int a, int b) => «Random.Shared».Next(); } σ.Order(new A())",
        "no seed")]
    [InlineData("class A { public long T = «Environment.TickCount64»; } new A().T", "Environment")]
    [InlineData("class A { «~A() { }» } n", "finalizer")]
    [InlineData("dynamic d = «t»; (int)d.Length", "dynamic")]
    [InlineData("«σ.AsParallel()».First()", "AsParallel")]
    [InlineData("«t.GetType()».Name", "Type")]
    [InlineData("«lock (σ) { }» n", "lock")]
    [InlineData("LongestHeapable.Bound(σ, options: «new SolveOptions()»).Lower", "limits")]
    [InlineData("«loud»(n)", "prints")]
    [InlineData("σ.Select(«through»)", "prints")]
    public void A_hidden_effect_is_found_and_named(string marked, string reason)
    {
        Diagnostic found = Assert.Single(Check(marked.Replace("«", "").Replace("»", "")).Impurities);
        string expression = marked[(marked.IndexOf('«') + 1)..marked.IndexOf('»')];
        Assert.Equal(expression, found.Location.Source[found.Location.Span]);
        Assert.Contains(expression, found.Message);
        Assert.Contains(reason, found.Message);
    }

    private static Compilation Check(string code)
    {
        var session = new Session(Scripts.Trusting, new ScriptOutput(TextWriter.Null, null));
        Compilation compilation = Checker.Check(
            new SourceText("test.heap", $"{Prelude}csharp {{ {code} }}"),
            session.Settings(session.StartLimits(CancellationToken.None)));
        compilation.Require();
        return compilation;
    }
}
