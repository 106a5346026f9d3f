using HeapLang.Algorithms.Orders.Dags;

namespace HeapLang.Algorithms.Orders.Recognition;

/// <summary>
/// Looks for a shorter forcing cycle among the vertices of a given one: a breadth-first search over the steps of a
/// walk, from each step of the cycle back to itself in an odd number of moves. That costs the fourth power of the
/// length, so a long cycle is left as it is.
/// </summary>
internal static class ForcingCycleShortener
{
    private const int LongestShortened = 48;

    public static List<int> Shorten(List<int> cycle, ListedArcs arcs)
    {
        if (cycle.Count > LongestShortened)
        {
            return cycle;
        }

        int[] vertices = [.. cycle.Distinct()];
        bool[][] related = [.. vertices.Select(one => vertices.Select(other => arcs.AreRelated(one, other)).ToArray())];
        int[] walk = [.. cycle.Select(vertex => vertices.IndexOf(vertex))];
        List<int> shortest = walk.Zip(walk.Skip(1), (from, to) => ShortestThrough(new Step(from, to, false), related))
            .MinBy(candidate => candidate.Count)!;
        return shortest.ConvertAll(index => vertices[index]);
    }

    private static List<int> ShortestThrough(Step first, bool[][] related)
    {
        Step goal = first with { IsOdd = true };
        var previous = new Dictionary<Step, Step> { [first] = first };
        var queue = new Queue<Step>([first]);
        while (!previous.ContainsKey(goal))
        {
            Step step = queue.Dequeue();
            for (int next = 0; next < related.Length; next++)
            {
                bool isStep = next != step.To && !related[step.To][next];
                bool isForced = next == step.From || related[step.From][next];
                var following = new Step(step.To, next, !step.IsOdd);
                if (isStep && isForced && previous.TryAdd(following, step))
                {
                    queue.Enqueue(following);
                }
            }
        }

        List<int> walk = [];
        for (Step step = goal; step != first; step = previous[step])
        {
            walk.Add(step.From);
        }

        return walk;
    }

    private readonly record struct Step(int From, int To, bool IsOdd);
}
