namespace HeapLang.Algorithms.Tests.Sequences;

/// <summary>Keeps the reports of a solver, and may act on each as it comes.</summary>
internal sealed class ProgressLog(Action<int> afterReport = null) : IProgress<SolveProgress>
{
    public List<SolveProgress> Reports { get; } = [];

    public void Report(SolveProgress value)
    {
        Reports.Add(value);
        afterReport?.Invoke(Reports.Count);
    }
}
