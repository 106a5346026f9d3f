using System.Diagnostics.CodeAnalysis;
using HeapLang.Interop;

namespace HeapLang;

// A script computes without pause, so it gets a thread of its own and leaves the pool to the server.
public sealed partial class HeapEngine
{
    // More than a pool's thread has, so that the default depth of calls can be reached.
    private const int StackBytes = 64 << 20;

    /// <summary>
    /// Starts <see cref="Evaluate{T}(string, CancellationToken)"/> on a thread of its own. The engine is busy from now
    /// until the task ends. The task fails with a <see cref="HeapException"/>, or is canceled, where that would throw.
    /// </summary>
    /// <typeparam name="T">Any type that can hold the value without loss.</typeparam>
    /// <param name="script">The script.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="InvalidOperationException">The engine is in the middle of another call.</exception>
    public Task<T> EvaluateAsync<[DynamicallyAccessedMembers(HostTypes.Members)] T>(
        string script, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(script);
        return OnOwnThread(TakeTurn(), () => EvaluateText<T>(script, cancellationToken));
    }

    /// <inheritdoc cref="EvaluateAsync{T}(string, CancellationToken)"/>
    public Task<T> EvaluateAsync<[DynamicallyAccessedMembers(HostTypes.Members)] T>(
        HeapScript script, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(script);
        return OnOwnThread(TakeTurn(), () => _runner.Evaluate<T>(script, _runner.StartLimits(cancellationToken)));
    }

    /// <summary>
    /// Starts <see cref="Run(string, CancellationToken)"/> on a thread of its own. The engine is busy from now until
    /// the task ends. The task fails with a <see cref="HeapException"/>, or is canceled, where that would throw.
    /// </summary>
    /// <param name="script">The script.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="InvalidOperationException">The engine is in the middle of another call.</exception>
    public Task RunAsync(string script, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(script);
        return OnOwnThread(TakeTurn(), () => RunText(script, cancellationToken));
    }

    /// <inheritdoc cref="RunAsync(string, CancellationToken)"/>
    public Task RunAsync(HeapScript script, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(script);
        return OnOwnThread(TakeTurn(), () => _runner.Run(script, _runner.StartLimits(cancellationToken)));
    }

    private static Task<bool> OnOwnThread(Turn turn, Action call) => OnOwnThread(turn, () =>
    {
        call();
        return true;
    });

    // Being async, it gives the turn back before its task ends, and a cancellation cancels that task.
    private static async Task<T> OnOwnThread<T>(Turn turn, Func<T> call)
    {
        using (turn)
        {
            var work = new Task<T>(call, TaskCreationOptions.RunContinuationsAsynchronously);
            new Thread(work.RunSynchronously, StackBytes) { IsBackground = true, Name = "HeapLang call" }.Start();
            return await work.ConfigureAwait(false);
        }
    }
}
