namespace HeapLang.Api.Tests;

public sealed class EngineTests
{
    private static readonly HeapOptions Patient = new() { Timeout = null };

    [Fact]
    public void Definitions_are_kept_and_output_goes_to_the_host()
    {
        var output = new StringWriter();
        List<Diagnostic> warnings = [];
        using var engine = new HeapEngine(Patient with { Output = output, OnWarning = warnings.Add });
        engine.Run("let n = 2; fn twice(x: Int) = n * x; print(\"hi\"); [n]");
        Assert.Equal(6, engine.Evaluate<int>("for x in 1..1 { x }\ntwice(3)"));
        Assert.Equal("hi\n[2]\n", output.ToString());
        Assert.Equal("HL0216", Assert.Single(warnings).Code);
    }

    [Fact]
    public void A_function_keeps_the_values_that_it_was_defined_with()
    {
        using var engine = new HeapEngine(Patient);
        engine.Set("n", 1);
        engine.Run("fn first() = n");
        engine.Set("n", 2);
        Assert.Equal([1, 2], engine.Evaluate<int[]>("[first(), n]"));
    }

    [Fact]
    public void Diagnostics_are_data()
    {
        using var engine = new HeapEngine(Patient);
        HeapException failure =
            Assert.Throws<HeapException>(() => engine.Compile("let prices = [1]\nlhs price", "rule.heap"));
        Diagnostic error = Assert.Single(failure.Diagnostics);
        Assert.Equal(
            (HeapErrorKind.Compilation, "rule.heap", 2, 5, 5),
            (failure.Kind, error.FileName, error.Line, error.Column, error.Length));
        Assert.Contains("prices", error.Hint);
    }

    [Fact]
    public void Host_functions_are_typed_and_take_named_and_optional_arguments()
    {
        using var engine = new HeapEngine(Patient);
        List<string> log = [];
        engine.Register("scale", (double[] xs, double factor = 2) => xs.Select(x => x * factor));
        engine.Register("note", log.Add);
        engine.Register("best", (Graph graph, SolveOptions limits) => MaximumBinaryTree.Find(graph, options: limits));
        Assert.Equal([2.0, 3.0], engine.Evaluate<double[]>("note(\"a\"); scale([1]) + scale([1], factor: 3)"));
        Assert.Equal(["x"], engine.Evaluate<string[]>("best(graph { x }).vertices"));
        Assert.Equal(
            HeapErrorKind.Compilation, Assert.Throws<HeapException>(() => engine.Run("note(\"b\"); scale(1)")).Kind);
        Assert.Equal(["a"], log);
        Assert.Throws<ArgumentException>(() => engine.Register("later", () => Task.FromResult(1)));
    }

    [Fact]
    public void The_failure_of_a_host_function_has_its_place_and_its_cause()
    {
        using var engine = new HeapEngine(Patient);
        engine.Register("parse", (string text) => int.Parse(text, null));
        HeapException failure = Assert.Throws<HeapException>(() => engine.Run("1 + parse(\"x\")"));
        Assert.Equal(("HL0308", 5), (failure.Diagnostics[0].Code, failure.Diagnostics[0].Column));
        Assert.IsType<FormatException>(failure.InnerException);
    }

    [Fact]
    public void A_compiled_script_sees_each_new_value_and_survives_failures()
    {
        using var engine = new HeapEngine(Patient);
        engine.Set("n", 0);
        HeapScript script = engine.Compile("sum(6 // n for x in 1..2)");
        Assert.Throws<HeapException>(() => engine.Evaluate<int>(script));
        engine.Set("n", 3);
        Assert.Equal(4, engine.Evaluate<int>(script));
        engine.Set("n", 2L);
        Assert.Equal(6, engine.Evaluate<int>(script));
        engine.Run("let n = 6");
        Assert.Equal(2L, engine.Evaluate<long>(script));
        engine.Set("n", "three");
        Assert.Equal("HL0218", Assert.Throws<HeapException>(() => engine.Run(script)).Diagnostics[0].Code);
    }

    [Fact]
    public void Two_threads_on_one_engine_get_a_clear_error()
    {
        using var engine = new HeapEngine(Patient);
        Exception refusal = null;
        engine.Register("intrude", () =>
        {
            var other = new Thread(() => refusal = Record.Exception(() => engine.Evaluate<int>("1")));
            other.Start();
            other.Join();
        });
        Assert.Equal(2, engine.Evaluate<int>("intrude(); 2"));
        Assert.Contains("own engine", Assert.IsType<InvalidOperationException>(refusal).Message);
    }

    [Fact]
    public async Task Eight_engines_on_one_compiled_script_give_equal_results()
    {
        using var compiler = new HeapEngine(Patient with { AllowCSharp = true });
        compiler.Set("n", 0);
        HeapScript script =
            compiler.Compile("count(p for p in permutations(n) if csharp { LongestHeapable.Length(p) } == n)");
        int[] counts = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Factory.StartNew(
            () =>
            {
                using var engine = new HeapEngine(Patient);
                engine.Set("n", 7);
                return engine.Evaluate<int>(script);
            },
            TaskCreationOptions.LongRunning)));
        Assert.Equal(Enumerable.Repeat(compiler.Evaluate<int>("count_heapable(7)"), 8), counts);
    }

    [Fact]
    public void Progress_is_reported_and_cancellation_keeps_the_engine_usable()
    {
        using var stop = new CancellationTokenSource();
        using var engine = new HeapEngine(Patient with { Progress = new Observer(_ => stop.Cancel()) });
        HeapCanceledException canceled = Assert.Throws<HeapCanceledException>(() =>
            engine.Run("let kept = 1; treewidth grid(14, 14)", stop.Token));
        Assert.Equal(stop.Token, canceled.CancellationToken);
        Assert.Contains("at least", canceled.Diagnostic.Message);
        Assert.ThrowsAny<OperationCanceledException>(() => engine.Run("1", stop.Token));
        Assert.Equal(1, engine.Evaluate<int>("kept"));
    }

    [Fact]
    public void Cancellation_stops_an_escape()
    {
        using var stop = new CancellationTokenSource();
        using var engine = new HeapEngine(Patient with { AllowCSharp = true });
        engine.Register("soon", () => stop.CancelAfter(50));
        engine.Run("fn spin() = csharp { while (true) { } }");
        Assert.Throws<HeapCanceledException>(() => engine.Run("soon(); spin()", stop.Token));
    }

    [Fact]
    public void Bad_options_and_a_disposed_engine_are_refused()
    {
        HeapOptions[] bad =
        [
            new() { Timeout = TimeSpan.Zero },
            new() { MaxMemory = -1 },
            new() { Threads = 0 },
            new() { Output = null }
        ];
        Assert.All(bad, options => Assert.ThrowsAny<ArgumentException>(() => new HeapEngine(options)));
        var engine = new HeapEngine();
        engine.Dispose();
        engine.Dispose();
        Assert.Throws<ObjectDisposedException>(() => engine.Run("1"));
    }

    private sealed class Observer(Action<HeapProgress> observe) : IProgress<HeapProgress>
    {
        public void Report(HeapProgress value) => observe(value);
    }
}
