namespace HeapLang.Algorithms.Sequences.Search;

/// <summary>A left-to-right minimum of a sequence.</summary>
/// <param name="Position">Where it is.</param>
/// <param name="Reach">The elements from there on that are not smaller. No heap under it has any others.</param>
internal readonly record struct Root(int Position, int Reach);
