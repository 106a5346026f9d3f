using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.BinaryTrees.Search;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Algorithms.BinaryTrees.Sat;

/// <summary>
/// The heaviest tree of a connected graph by CP-SAT. Connectivity is not stated at first: each round forbids the pieces
/// that the last choice left apart from its root. Every round's optimum is an upper bound.
/// </summary>
internal sealed class CutRounds(CapacityGraph graph, int toBeat, SolverBackend backend, Effort effort)
{
    private readonly ParentProblem _problem = graph.ToProblem(graph.HeavyVertices(toBeat));

    /// <summary>Goes on for about <paramref name="work"/> steps, and keeps its cuts for the next call.</summary>
    public void Run(KernelBounds bounds, long work)
    {
        while (!bounds.IsSettled && work > 0)
        {
            ParentChoice choice = backend.ChooseParents(_problem, bounds.ToBeat, work, effort.Budget);
            bounds.Limit(choice.Upper);
            if (choice.Root >= 0)
            {
                AddCuts(choice);
                bounds.Offer(HeaviestPiece(choice));
            }

            choice.RequireProgress(work, effort.Budget);
            effort.Spend(StepRates.SearchStepsInTableStep * choice.Work);
            if (!choice.IsFinished)
            {
                return;
            }

            work -= work == long.MaxValue ? 0 : choice.Work;
        }
    }

    // A piece without the root is a cycle with trees on it. Both the piece and its cycle are forbidden.
    private void AddCuts(ParentChoice choice)
    {
        var pieces = new VertexGroups(graph.VertexCount);
        int[] parents = new int[graph.VertexCount];
        List<int> onCycles = [];
        foreach ((int child, int parent) in choice.Arcs.Select(arc => _problem.Arcs[arc]))
        {
            parents[child] = parent;
            if (!pieces.Unite(parent, child))
            {
                onCycles.Add(child);
            }
        }

        ILookup<int, int> byPiece = Enumerable.Range(0, graph.VertexCount).ToLookup(pieces.LeaderOf);
        foreach (int vertex in onCycles)
        {
            _problem.Cuts.Add([.. byPiece[pieces.LeaderOf(vertex)]]);
            _problem.Cuts.Add([.. CycleThrough(vertex, parents)]);
        }
    }

    // Opening the cycles leaves room, which often joins the pieces.
    private Subtree HeaviestPiece(ParentChoice choice)
    {
        int[] edges = [.. choice.Arcs.Select(arc => arc / 2)];
        var draft = new DraftTree(graph, new Subtree(0, choice.Root, edges).Members(graph), effort);
        draft.AddAll(edges, mostExcess: 0);
        draft.AddAll(Enumerable.Range(0, graph.EdgeCount).Where(draft.JoinsMembers), mostExcess: 0);
        return draft.HeaviestPiece();
    }

    private static IEnumerable<int> CycleThrough(int first, int[] parents)
    {
        yield return first;
        for (int vertex = parents[first]; vertex != first; vertex = parents[vertex])
        {
            yield return vertex;
        }
    }
}
