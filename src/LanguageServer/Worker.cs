using System.Collections.Concurrent;
using HeapLang.Evaluation;

namespace HeapLang.LanguageServer;

/// <summary>
/// Does jobs one at a time, since a session is not for several threads. Its stack is as large as the command's, so
/// that both accept the same scripts.
/// </summary>
internal sealed class Worker : IDisposable
{
    private readonly BlockingCollection<Task> _jobs = [];

    public Worker() => new Thread(Work, ChunkPool.StackBytes) { IsBackground = true }.Start();

    public Task<T> RunAsync<T>(Func<T> job)
    {
        var task = new Task<T>(job, TaskCreationOptions.RunContinuationsAsynchronously);
        _jobs.Add(task);
        return task;
    }

    public void Dispose() => _jobs.CompleteAdding();

    private void Work()
    {
        foreach (Task job in _jobs.GetConsumingEnumerable())
        {
            job.RunSynchronously();
        }
    }
}
