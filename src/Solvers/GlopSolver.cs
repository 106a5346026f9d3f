using Google.OrTools.LinearSolver;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Solvers;

/// <summary>
/// A <see cref="LinearProgram"/> in GLOP. The first solve is by the primal simplex method, for which zero is a start.
/// Later ones go on from the last basis by the dual method.
/// </summary>
internal sealed class GlopSolver : ILinearSolver
{
    private const int StepsForNativeCall = 16;
    private const int PollingMilliseconds = 10;

    private readonly LinearProgram _program;
    private readonly Effort _effort;
    private readonly Solver _solver = Solver.CreateSolver("GLOP");
    private readonly MPSolverParameters _parameters = new();
    private readonly List<(Variable Variable, bool IsClosed)> _columns = [];
    private readonly List<(Constraint Constraint, LinearRow Row)> _rows = [];
    private readonly Timer _watch;
    private bool _hasBasis;

    public GlopSolver(LinearProgram program, Budget budget)
    {
        (_program, _effort) = (program, new Effort(budget));

        // Presolve would hide the basis from the next solve.
        _parameters.SetIntegerParam(
            MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
        _watch = new Timer(_ => _ = budget.IsSpent && _solver.InterruptSolve(), null, 0, PollingMilliseconds);
    }

    public LinearSolution Solve()
    {
        CopyColumns();
        CopyRows();
        MPSolverParameters.LpAlgorithmValues method =
            _hasBasis ? MPSolverParameters.LpAlgorithmValues.DUAL : MPSolverParameters.LpAlgorithmValues.PRIMAL;
        _parameters.SetIntegerParam(MPSolverParameters.IntegerParam.LP_ALGORITHM, (int)method);

        // The factors are small already. The limit on steps is far above the need, and ends a solve that has stalled.
        long mostPivots = 1000 + (10L * (_columns.Count + _rows.Count));
        _solver.SetSolverSpecificParametersAsString($"use_scaling:false max_number_of_iterations:{mostPivots}");
        _hasBasis = _solver.Solve(_parameters) == Solver.ResultStatus.OPTIMAL;
        _effort.Budget.Check();
        return new LinearSolution(
            [.. _columns.Select(column => _hasBasis ? column.Variable.SolutionValue() : 0)],
            [.. _rows.Select(row => _hasBasis ? row.Constraint.DualValue() : 0)],
            _solver.Iterations());
    }

    // The watch must have ended before the solver that it interrupts is freed.
    public void Dispose()
    {
        using var ended = new ManualResetEvent(initialState: false);
        if (_watch.Dispose(ended))
        {
            ended.WaitOne();
        }

        _parameters.Dispose();
        _solver.Dispose();
    }

    private void CopyColumns()
    {
        Objective objective = _solver.Objective();
        objective.SetMaximization();
        for (int column = 0; column < _program.Gains.Length; column++)
        {
            if (column == _columns.Count)
            {
                _effort.Spend(StepsForNativeCall);
                double most = column == LinearProgram.Excuse ? double.PositiveInfinity : 1;
                Variable added = _solver.MakeNumVar(0, most, "");
                objective.SetCoefficient(added, _program.Gains[column] + _program.Nudges[column]);
                _columns.Add((added, false));
            }

            (Variable variable, bool wasClosed) = _columns[column];
            if (_program.IsClosed[column] != wasClosed)
            {
                variable.SetUb(wasClosed ? 1 : 0);
                _columns[column] = (variable, !wasClosed);
            }
        }
    }

    private void CopyRows()
    {
        foreach ((int index, LinearRow row) in _program.Rows.Index())
        {
            if (index == _rows.Count)
            {
                _rows.Add((_solver.MakeConstraint(), new LinearRow([], [], int.MaxValue)));
            }

            (Constraint constraint, LinearRow former) = _rows[index];
            if (ReferenceEquals(row, former))
            {
                continue;
            }

            _rows[index] = (constraint, row);
            constraint.SetBounds(row.IsEquation ? row.Limit : double.NegativeInfinity, row.Limit);
            if (row.Columns != former.Columns)
            {
                _effort.Spend(StepsForNativeCall * row.Columns.Length);
                constraint.Clear();
                for (int term = 0; term < row.Columns.Length; term++)
                {
                    constraint.SetCoefficient(_columns[row.Columns[term]].Variable, row.Factors[term]);
                }
            }
        }
    }
}
