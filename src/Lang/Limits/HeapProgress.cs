namespace HeapLang;

/// <summary>How far a long query or loop has come.</summary>
/// <param name="Stage">What is going on, in a few words.</param>
public sealed record HeapProgress(string Stage)
{
    /// <summary>For a query, the proven lower bound on its answer.</summary>
    public int? Lower { get; init; }

    /// <summary>For a query, the proven upper bound on its answer.</summary>
    public int? Upper { get; init; }

    /// <summary>For a loop, the share of it that is done, from 0 to 1.</summary>
    public double? Fraction { get; init; }
}
