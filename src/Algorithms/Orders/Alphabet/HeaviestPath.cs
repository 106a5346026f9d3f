using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Orders.Alphabet;

/// <summary>
/// The paper's min-max relation: a vertex's least value is one more than the heaviest path from it in H(G, γ). H has an
/// arc to every vertex of lower rank, of weight 1 when that one is later, so the usual dynamic program over an acyclic
/// graph needs only the best vertex so far and the best one to the right. A Fenwick tree makes that O(V log V).
/// </summary>
internal static class HeaviestPath
{
    private const int BytesPerVertex = 24;

    public static Labelling Label(Realiser realiser, Budget budget)
    {
        int count = realiser.Order.Length;
        budget.Reserve((long)BytesPerVertex * count, "the heaviest path");

        // The extra position stands for the end of a path, and has the value 0.
        int[] values = new int[count + 1];
        int[] next = new int[count];
        int[] bestFrom = [.. Enumerable.Repeat(count, count + 1)];
        int best = count;
        foreach (int position in Permutation.Inverse(realiser.Ranks))
        {
            int later = BestAfter(position, bestFrom, values);
            bool stepsRight = values[later] == values[best];
            next[position] = stepsRight ? later : best;
            values[position] = values[best] + (stepsRight ? 1 : 0);
            best = stepsRight ? position : best;
            Record(position, bestFrom, values);
        }

        List<int> path = [];
        for (int position = best; position < count; position = next[position])
        {
            path.Add(realiser.Order[position]);
        }

        return new Labelling(values[best], [.. realiser.Order], [.. values.AsSpan(0, count)], [.. path]);
    }

    private static int BestAfter(int position, int[] bestFrom, int[] values)
    {
        int best = bestFrom.Length - 1;
        for (int node = position + 1; node < bestFrom.Length; node += node & -node)
        {
            best = values[bestFrom[node]] > values[best] ? bestFrom[node] : best;
        }

        return best;
    }

    private static void Record(int position, int[] bestFrom, int[] values)
    {
        for (int node = position; node > 0; node &= node - 1)
        {
            bestFrom[node] = values[position] > values[bestFrom[node]] ? position : bestFrom[node];
        }
    }
}
