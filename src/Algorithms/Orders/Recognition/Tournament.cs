namespace HeapLang.Algorithms.Orders.Recognition;

/// <summary>
/// A tournament is acyclic exactly when its scores, the number of vertices below each vertex, are all different. So
/// one with a quadratic number of arcs can be checked from degrees alone.
/// </summary>
internal static class Tournament
{
    /// <summary>Two vertices with the same score, or null when the scores are a permutation.</summary>
    public static (int First, int Second)? FindTie(ReadOnlySpan<int> scores)
    {
        Span<bool> isTaken = scores.Length <= Permutation.LongestOnStack
            ? stackalloc bool[Permutation.LongestOnStack]
            : new bool[scores.Length];
        for (int vertex = 0; vertex < scores.Length; vertex++)
        {
            if (isTaken[scores[vertex]])
            {
                return (scores.IndexOf(scores[vertex]), vertex);
            }

            isTaken[scores[vertex]] = true;
        }

        return null;
    }

    /// <summary>A cycle of three vertices through a tie, by O(V) comparisons.</summary>
    public static int[] FindTriangle(int vertexCount, (int First, int Second) tie, Func<int, int, bool> isBelow)
    {
        (int low, int high) = isBelow(tie.First, tie.Second) ? tie : (tie.Second, tie.First);

        // The higher one owes a point to the lower one, which must make up for it elsewhere.
        int third = Enumerable.Range(0, vertexCount)
            .First(vertex => vertex != low && vertex != high && isBelow(vertex, low) && isBelow(high, vertex));
        return [low, high, third];
    }
}
