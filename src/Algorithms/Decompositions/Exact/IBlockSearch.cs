namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>A <see cref="BlockSearch{TSet}"/>, whatever the capacity of its sets.</summary>
internal interface IBlockSearch : IDisposable
{
    /// <summary>Searches until the effort spent passes the stop. Adds the bags if the graph fits.</summary>
    Verdict Advance(long stop, BagSequence bags);
}
