using Google.OrTools.Sat;

namespace HeapLang.Benchmarks.Sequences;

/// <summary>
/// The longest heapable subsequence as a CP-SAT model: each kept element is the root or picks one kept parent. Only a
/// left-to-right minimum may be the root, and the order of positions rules out cycles.
/// </summary>
internal static class CpSatBaseline
{
    public static (int Lower, int Upper) Solve(int[] sequence, TimeSpan limit)
    {
        using var solver = new CpSolver
        {
            StringParameters = $"num_workers:{Environment.ProcessorCount} max_time_in_seconds:{limit.TotalSeconds}",
        };
        return solver.Solve(Model(sequence)) is CpSolverStatus.Optimal or CpSolverStatus.Feasible
            ? ((int)Math.Round(solver.ObjectiveValue), (int)Math.Round(solver.BestObjectiveBound))
            : (0, sequence.Length);
    }

    private static CpModel Model(int[] sequence)
    {
        var model = new CpModel();
        BoolVar[] kept = [.. sequence.Select(_ => model.NewBoolVar(""))];
        List<BoolVar>[] children = [.. sequence.Select(_ => new List<BoolVar>())];
        List<BoolVar> roots = [];
        for (int child = 0; child < sequence.Length; child++)
        {
            List<ILiteral> choices = [kept[child].Not()];
            foreach (int parent in Enumerable.Range(0, child).Where(parent => sequence[parent] <= sequence[child]))
            {
                children[parent].Add(model.NewBoolVar(""));
                choices.Add(children[parent][^1]);
                model.AddImplication(choices[^1], kept[parent]);
            }

            if (choices.Count == 1)
            {
                roots.Add(kept[child]);
            }
            else
            {
                model.AddExactlyOne(choices);
            }
        }

        foreach ((List<BoolVar> arcs, BoolVar parent) in children.Zip(kept))
        {
            model.Add(LinearExpr.Sum(arcs) <= 2 * parent);
        }

        model.AddExactlyOne(roots);
        model.Maximize(LinearExpr.Sum(kept));
        return model;
    }
}
