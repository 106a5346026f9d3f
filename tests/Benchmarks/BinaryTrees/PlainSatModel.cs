using System.Globalization;
using Google.OrTools.Sat;

namespace HeapLang.Benchmarks.BinaryTrees;

/// <summary>A baseline: the whole graph in one CP-SAT model, with a parent and a depth for each vertex.</summary>
internal static class PlainSatModel
{
    /// <summary>The size of a maximum binary tree, or null when it is not proved in time.</summary>
    public static int? Size(Graph graph, TimeSpan limit)
    {
        var model = new CpModel();
        int[] vertices = [.. Enumerable.Range(0, graph.VertexCount)];
        BoolVar[] isUsed = [.. vertices.Select(_ => model.NewBoolVar(""))];
        BoolVar[] isRoot = [.. vertices.Select(_ => model.NewBoolVar(""))];
        IntVar[] depths = [.. vertices.Select(_ => model.NewIntVar(0, vertices.Length, ""))];
        List<BoolVar>[] up = [.. vertices.Select(_ => new List<BoolVar>())];
        List<BoolVar>[] down = [.. vertices.Select(_ => new List<BoolVar>())];
        foreach ((int child, int parent) in graph.Edges.Concat(graph.Edges.Select(edge => (edge.V, edge.U))))
        {
            BoolVar arc = model.NewBoolVar("");
            model.AddImplication(arc, isUsed[parent]);
            model.Add(depths[child] > depths[parent]).OnlyEnforceIf(arc);
            up[child].Add(arc);
            down[parent].Add(arc);
        }

        foreach (int vertex in vertices)
        {
            model.Add(LinearExpr.Sum(up[vertex]) + isRoot[vertex] == isUsed[vertex]);
            model.Add(LinearExpr.Sum(down[vertex]) <= 2);
        }

        model.AddExactlyOne(isRoot);
        model.Maximize(LinearExpr.Sum(isUsed));
        using var solver = new CpSolver
        {
            StringParameters = string.Create(
                CultureInfo.InvariantCulture,
                $"num_workers:1 catch_sigint_signal:false max_time_in_seconds:{limit.TotalSeconds}"),
        };
        return solver.Solve(model) == CpSolverStatus.Optimal ? (int)Math.Round(solver.ObjectiveValue) : null;
    }
}
