using Set128 = HeapLang.Algorithms.DoubleSet<HeapLang.Algorithms.WordSet>;

namespace HeapLang.Algorithms;

internal enum Verdict
{
    Fits,
    TooWide,
    Unknown,
}

/// <summary>Decides whether a graph has width at most k: reduces it, and searches each component that is left.</summary>
internal static class WidthTest
{
    /// <summary>The largest component that is searched.</summary>
    public const int MostVertices = 1024;

    /// <summary>The verdict after about the given number of steps, with a decomposition when the graph fits.</summary>
    public static (Verdict Verdict, BagSequence? Bags) Run(Graph graph, int width, long steps, Effort effort)
    {
        long stop = effort.Spent + steps;
        var kernel = new Kernel(graph, width, effort);
        var bags = new BagSequence();
        int[] places = new int[kernel.Graph.VertexCount];
        foreach (int[] names in Components(kernel.Graph, places))
        {
            Verdict Search<TSet>()
                where TSet : struct, IVertexSet<TSet>
            {
                using var search = new BlockSearch<TSet>(new SetGraph<TSet>(kernel.Graph, names, places), width, effort);
                return search.Run(stop, bags);
            }

            Verdict verdict = names.Length switch
            {
                <= 64 => Search<WordSet>(),
                <= 128 => Search<Set128>(),
                <= 256 => Search<DoubleSet<Set128>>(),
                <= MostVertices => Search<DoubleSet<DoubleSet<DoubleSet<Set128>>>>(),
                _ => Verdict.Unknown,
            };
            if (verdict != Verdict.Fits)
            {
                return (verdict, null);
            }
        }

        return (Verdict.Fits, kernel.Lift(bags));
    }

    // The search roots its decomposition at the first vertices, and has least to try when they have high degree.
    private static IEnumerable<int[]> Components(Graph graph, int[] places)
    {
        bool[] isSeen = new bool[graph.VertexCount];
        for (int start = 0; start < graph.VertexCount; start++)
        {
            if (!isSeen[start])
            {
                int[] names = [.. BreadthFirst.From(graph, start, isSeen).OrderByDescending(graph.Degree)];
                for (int place = 0; place < names.Length; place++)
                {
                    places[names[place]] = place;
                }

                yield return names;
            }
        }
    }
}
