namespace HeapLang.Benchmarks;

/// <summary>
/// How long it takes to stop at the bottom of a deep recursion, with the stack and depth of the command.
/// </summary>
internal sealed class DeepStopSuite : Suite
{
    private static readonly (string What, string Script)[] Cases =
    [
        ("an escape fills the stack", "csharp { int F(int n) => F(n + 1) + 1; F(0) }"),
        ("the same, with effects",
            "csharp { int F(int n) { if (n < 0) File.Delete(\"\"); return F(n + 1) + 1; } F(0) }"),
        ("an escape fails 10⁶ deep", "csharp { int F(int n) => n == 0 ? 1 / n : F(n - 1) + 1; F(1_000_000) }"),
        ("an escape's second is over, 10⁶ deep",
            "csharp { int F(int n) { while (n == 0) { } return F(n - 1) + 1; } F(1_000_000) }"),
        ("a script passes 10⁵ calls", "fn f(n: Int) -> Int = f(n + 1) + 1; f(0)"),
        ("the same, through a loop", "fn f(n: Int) -> Int = sum([f(n + 1)][1] + 1 for i in 1..2); f(0)"),
        ("the same, through an escape", "fn f(n: Int) -> Int = csharp { f(n + 1) + 1 }; f(0)"),
    ];

    public override string Name => "escapes/stops";

    public override string Summary => "from the start of a deep recursion to its error";

    public override void Run()
    {
        Header("stop", "error", "time");
        foreach ((string what, string script) in Cases)
        {
            var thread = new Thread(() => Measure(what, script), 256 << 20);
            thread.Start();
            thread.Join();
        }
    }

    private static void Measure(string what, string script)
    {
        TimeSpan? timeout = script.Contains("while", StringComparison.Ordinal) ? TimeSpan.FromSeconds(1) : null;
        using var engine = new HeapEngine(
            new() { AllowCSharp = true, MaxDepth = 100_000, MaxMemory = null, Timeout = timeout });
        engine.Run("csharp { 0 }");
        HeapScript compiled = engine.Compile(script);
        (HeapException failure, TimeSpan time) =
            Time(() => Xunit.Assert.Throws<HeapException>(() => engine.Run(compiled)));
        Row(what, failure.Diagnostics[0].Code, time);
    }
}
