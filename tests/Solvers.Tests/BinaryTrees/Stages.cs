using HeapLang.Algorithms;

namespace HeapLang.Solvers.Tests.BinaryTrees;

/// <summary>The stages that were reported.</summary>
internal sealed class Stages : HashSet<string>, IProgress<SolveProgress>
{
    public void Report(SolveProgress value) => Add(value.Stage);
}
