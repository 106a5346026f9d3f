namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>What a search has learnt about whether a graph has a decomposition of some width.</summary>
internal enum Verdict
{
    /// <summary>Nothing yet: it can be advanced further.</summary>
    Open,

    /// <summary>It found one.</summary>
    Fits,

    /// <summary>It proved that there is none.</summary>
    TooWide,
}
