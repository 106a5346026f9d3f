namespace HeapLang.Algorithms;

/// <summary>The inequality x[Upper] ≥ x[Lower] + Gap, between two positions of an order.</summary>
/// <param name="Upper">The position that needs the higher value.</param>
/// <param name="Lower">The position that needs the lower value.</param>
/// <param name="Gap">0 when an arc joins the two, and 1 when none does.</param>
public readonly record struct DifferenceConstraint(int Upper, int Lower, int Gap);
