namespace HeapLang.Api.Tests;

public sealed class AsyncTests : IDisposable
{
    private readonly StringWriter _output = new();
    private readonly HeapEngine _engine;

    public AsyncTests() => _engine = new HeapEngine(new HeapOptions { Timeout = null, Output = _output });

    public void Dispose() => _engine.Dispose();

    [Fact]
    public async Task Texts_and_compiled_scripts_share_the_engine_s_variables()
    {
        await _engine.RunAsync("let σ = [1, 5, 3, 2, 4]; len(σ)");
        HeapScript script = _engine.Compile("lhs σ");
        await _engine.RunAsync(script);
        Assert.Equal(4, await _engine.EvaluateAsync<int>(script));
        Assert.Equal((1, 5), await _engine.EvaluateAsync<(int, int)>("[min(σ), max(σ)]"));
        Assert.Equal("5\n4\n", _output.ToString());
    }

    [Fact]
    public async Task A_call_holds_the_engine_but_neither_the_caller_nor_the_pool()
    {
        using var gate = new ManualResetEventSlim();
        var request = new AsyncLocal<string> { Value = "the caller's" };
        _engine.Register("look", () => $"{gate.Wait(-1)} {Thread.CurrentThread.IsThreadPoolThread} {request.Value}");
        Task<string> call = _engine.EvaluateAsync<string>("look()");
        Assert.Throws<InvalidOperationException>(() => _engine.Set("x", 1));
        Assert.Throws<InvalidOperationException>(() => { _ = _engine.RunAsync("1"); });
        gate.Set();
        Assert.Equal("True False the caller's", await call);
        Assert.Equal(1, _engine.Evaluate<int>("1"));
    }

    [Theory]
    [InlineData("1 +", HeapErrorKind.Compilation)]
    [InlineData("1 / 0", HeapErrorKind.Runtime)]
    [InlineData("[x for x in 1..10 ^ 9]", HeapErrorKind.Limit)]
    public async Task A_failure_is_the_task_s_and_frees_the_engine(string script, HeapErrorKind kind)
    {
        Task call = _engine.RunAsync(script);
        Assert.Equal(kind, (await Assert.ThrowsAsync<HeapException>(() => call)).Kind);
        Assert.Equal(2, await _engine.EvaluateAsync<int>("1 + 1"));
    }

    [Fact]
    public async Task A_token_cancels_the_task_which_says_where_the_script_was()
    {
        using var stop = new CancellationTokenSource();
        _engine.Register("stop", () => stop.Cancel());
        Task call = _engine.RunAsync("stop()\nfor i in 1..10 ^ 15 { }", stop.Token);
        HeapCanceledException canceled = await Assert.ThrowsAsync<HeapCanceledException>(() => call);
        Assert.Equal((true, stop.Token), (call.IsCanceled, canceled.CancellationToken));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => _engine.EvaluateAsync<int>("1", stop.Token));
    }

    [Fact]
    public async Task The_default_depth_of_calls_fits_its_stack() => Assert.Equal(
        9_999, await _engine.EvaluateAsync<int>("fn f(n: Int) -> Int = if n == 0 then 0 else 1 + f(n - 1); f(9999)"));
}
