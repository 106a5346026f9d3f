using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>
/// The linear relaxation of a tree problem. It starts from the basic rows, and takes the others, called cuts, only when
/// a solution breaks them. A cut that has long been slack gives its place to a new one.
/// </summary>
internal sealed class TreeRelaxation : IDisposable
{
    // With the solver's copies.
    private const int BytesForArcOrVertex = 1024;
    private const int BytesForTerm = 128;

    private const int SolvesBeforeReplacing = 20;

    // All nudges of a tree together stay below this, so that they hardly weaken the bound.
    private const double MostNudging = 0.02;

    private readonly LinearProgram _program;
    private readonly CutFinder _cuts;
    private readonly MemoryLease _memory;
    private readonly Effort _effort;
    private readonly ILinearSolver _solver;
    private readonly Dictionary<int, int> _slackSolvesByRow = [];
    private readonly Dictionary<Choice, int> _demandRows = [];
    private DualBound? _undecidedBound;
    private int _ruledAgainst;

    public TreeRelaxation(ParentProblem problem, SolverBackend backend, MemoryLease memory, Effort effort)
    {
        memory.Grow(BytesForArcOrVertex * ((long)problem.Arcs.Length + problem.Weights.Length));
        (Columns, _memory, _effort) = (new TreeColumns(problem), memory, effort);
        _cuts = new CutFinder(Columns, effort);
        _program = new LinearProgram(Columns.Count);
        _program.Gains[LinearProgram.Excuse] = -Math.Max(1000, 4L * problem.Weights.Sum());
        for (int vertex = 0; vertex < Columns.VertexCount; vertex++)
        {
            _program.Gains[TreeColumns.Vertex(vertex)] = problem.Weights[vertex];
        }

        if (problem.IsUndirected)
        {
            NudgeAwayFromCycles();
        }

        _program.Rows.AddRange(_cuts.FirstRows());
        _solver = backend.SolverOf(_program, effort.Budget);
    }

    public TreeColumns Columns { get; }

    /// <summary>The steps that the first solve is expected to take.</summary>
    public static long FirstCost(int vertices, int arcs) => StepsOfSolve(2L * arcs, pivots: vertices);

    /// <inheritdoc cref="FirstCost(int, int)"/>
    public static long FirstCost(CapacityGraph graph) => FirstCost(graph.VertexCount, 2 * graph.EdgeCount);

    public void Dispose() => _solver.Dispose();

    /// <summary>Solves for the trees above <paramref name="toBeat"/> that follow some decisions.</summary>
    public (TreeShares Shares, DualBound Bound) Solve(Dictionary<Choice, bool> decided, int toBeat)
    {
        if (_undecidedBound is not null && toBeat > _ruledAgainst)
        {
            Columns.RuleOut(_undecidedBound, _ruledAgainst = toBeat);
        }

        Impose(decided);
        LinearSolution solution = _solver.Solve();
        _effort.Spend(StepsOfSolve(_program.Rows.Sum(row => (long)row.Columns.Length), solution.Pivots));
        var shares = new TreeShares(Columns, solution.Values);
        foreach ((int row, int solves) in _slackSolvesByRow)
        {
            _slackSolvesByRow[row] = shares.ExcessOver(_program.Rows[row]) < -CutFinder.LeastExcess ? solves + 1 : 0;
        }

        var bound = new DualBound(_program, solution.Prices);
        if (decided.Count == 0)
        {
            _undecidedBound = bound;
            Columns.RuleOut(bound, _ruledAgainst = toBeat);
        }

        return (shares, bound);
    }

    /// <summary>Adds rows that a solution breaks, and returns whether there were any.</summary>
    public bool TryCut(TreeShares shares, DualBound bound)
    {
        List<LinearRow> cuts = _cuts.Find(shares, bound);
        Queue<int> spare = new(
            _slackSolvesByRow.Keys.Where(row => _slackSolvesByRow[row] >= SolvesBeforeReplacing).Order());
        foreach (LinearRow cut in cuts)
        {
            if (!spare.TryDequeue(out int row))
            {
                row = _program.Rows.Count;
                _program.Rows.Add(new LinearRow([], [], Limit: 0));
            }

            _memory.Grow((long)BytesForTerm * (cut.Columns.Length - _program.Rows[row].Columns.Length));
            (_program.Rows[row], _slackSolvesByRow[row]) = (cut, 0);
        }

        return cuts.Count > 0;
    }

    // Fitted to GLOP, which reads the whole program anew for each solve.
    private static long StepsOfSolve(long terms, long pivots) =>
        100_000 + (90 * terms) + (pivots * (1000 + (terms / 10)));

    // Of the many equal solutions most have cycles. Each has an arc that leads back towards the likely root.
    private void NudgeAwayFromCycles()
    {
        (int Child, int Parent)[] arcs = Columns.Problem.Arcs;
        List<int> nearestFirst = [Columns.Problem.Roots[0]];
        int[] places = new int[Columns.VertexCount];
        places[nearestFirst[0]] = 1;
        for (int place = 1; place <= nearestFirst.Count; place++)
        {
            foreach (int arc in Columns.ArcsDown(nearestFirst[place - 1]))
            {
                int child = arcs[arc].Child;
                if (places[child] == 0)
                {
                    nearestFirst.Add(child);
                    places[child] = nearestFirst.Count;
                }

                _program.Nudges[Columns.Arc(arc)] = places[child] < place ? -MostNudging / places.Length : 0;
            }
        }
    }

    // A choice is refused by closing its columns. It is demanded by a row, which afterwards stays with no force.
    private void Impose(Dictionary<Choice, bool> decided)
    {
        for (int column = 0; column < Columns.Count; column++)
        {
            _program.IsClosed[column] = Columns.IsRuledOut(column);
        }

        foreach ((Choice choice, bool isTaken) in decided)
        {
            if (!isTaken)
            {
                Array.ForEach(choice.Columns, column => _program.IsClosed[column] = true);
            }
            else if (_demandRows.TryAdd(choice, _program.Rows.Count))
            {
                int[] terms = [LinearProgram.Excuse, .. choice.Columns];
                _program.Rows.Add(new LinearRow(terms, Array.ConvertAll(terms, _ => -1), Limit: 1));
            }
        }

        foreach ((Choice choice, int row) in _demandRows)
        {
            int limit = decided.GetValueOrDefault(choice) ? -1 : 1;
            if (_program.Rows[row].Limit != limit)
            {
                _program.Rows[row] = _program.Rows[row] with { Limit = limit };
            }
        }
    }
}
