using HeapLang.Algorithms;
using Xunit;

namespace HeapLang.Testing;

/// <summary>Checks that every report holds the true size, and notes the stages. It can cancel at a report.</summary>
public sealed class BoundsWatcher(int size, int reportsLeft = 0, CancellationTokenSource source = null)
    : IProgress<SolveProgress>
{
    public HashSet<string> Stages { get; } = [];

    public SolveOptions Options => new() { Progress = this };

    public void Report(SolveProgress value)
    {
        Assert.InRange(size, value.Lower, value.Upper);
        Stages.Add(value.Stage);
        if (--reportsLeft == 0)
        {
            source.Cancel();
        }
    }
}
