using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Solvers.Tests;

public sealed class NativeSolveTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    [Fact]
    public async Task A_stop_is_repeated_until_it_is_heeded_and_only_then_is_the_solver_disposed()
    {
        var solver = new DeafSolver(stopsLost: 30);
        var spent = new Budget(new SolveOptions { TimeLimit = TimeSpan.Zero });

        NativeSolve.Run(solver, solver.Solve, solver.Stop, spent);

        Assert.Equal(0, await solver.StopsLeftAtDisposal.WaitAsync(Patience, TestContext.Current.CancellationToken));
    }

    [Fact]
    public void A_failure_reaches_the_caller_bare_and_the_solver_is_disposed()
    {
        var solver = new DeafSolver(stopsLost: 0);

        Assert.Throws<FormatException>(() =>
            NativeSolve.Run<string>(solver, () => throw new FormatException(), solver.Stop, new Budget(null)));

        Assert.True(solver.StopsLeftAtDisposal.IsCompleted);
    }

    private sealed class DeafSolver(int stopsLost) : IDisposable
    {
        private readonly TaskCompletionSource _stopped = new();
        private readonly TaskCompletionSource<int> _disposed = new();
        private int _stopsLeft = stopsLost + 1;

        public Task<int> StopsLeftAtDisposal => _disposed.Task;

        public string Solve() => _stopped.Task.Wait(Patience) ? "stopped" : "finished";

        public void Stop()
        {
            if (_stopsLeft > 0 && --_stopsLeft == 0)
            {
                _stopped.SetResult();
            }
        }

        public void Dispose() => _disposed.SetResult(_stopsLeft);
    }
}
