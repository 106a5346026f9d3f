namespace HeapLang.Algorithms.Orders;

/// <summary>
/// Two linear orders whose intersection is a permutation DAG: by position, and by rank. A vertex points to exactly
/// those that are lower in both. Neither array may be changed.
/// </summary>
/// <param name="Order">The vertex at each position.</param>
/// <param name="Ranks">The rank at each position.</param>
internal readonly record struct Realiser(int[] Order, int[] Ranks);
