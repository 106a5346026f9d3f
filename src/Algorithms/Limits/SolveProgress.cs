namespace HeapLang.Algorithms;

/// <summary>How far a solver has come: the answer lies between the two bounds, both included.</summary>
/// <param name="Stage">What the solver is doing, in a few words.</param>
/// <param name="Lower">The proven lower bound.</param>
/// <param name="Upper">The proven upper bound.</param>
public readonly record struct SolveProgress(string Stage, int Lower, int Upper);
