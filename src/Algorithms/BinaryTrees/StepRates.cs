using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees;

/// <summary>
/// Rough rates between kinds of work. The tables and the backend are given steps of the tables, and an
/// <see cref="Effort"/> counts the smaller steps of a search.
/// </summary>
internal static class StepRates
{
    public const int SearchStepsInTableStep = 4;

    /// <summary>Building and loading a model in the backend, which its limit on work leaves out.</summary>
    public const int TableStepsForModelEdge = 1000;
}
