namespace HeapLang.Algorithms.Limits.Backends;

/// <summary>
/// A linear program with whole coefficients, to be maximised. It may change between solves: rows are added or replaced,
/// and columns are closed or opened.
/// </summary>
internal sealed class LinearProgram(int columnCount)
{
    /// <summary>
    /// The column that has no upper bound, and is zero in every true solution. At a high cost it meets the rows that
    /// nothing else can, so the program always has an optimum, and no claim that it has none must be trusted.
    /// </summary>
    public const int Excuse = 0;

    /// <summary>What each column adds to the objective.</summary>
    public long[] Gains { get; } = new long[columnCount];

    /// <summary>Tiny additions to the gains that break ties. They guide the solver, and no bound counts them.</summary>
    public double[] Nudges { get; } = new double[columnCount];

    /// <summary>A closed column is 0, and an open one is between 0 and 1.</summary>
    public bool[] IsClosed { get; } = new bool[columnCount];

    public List<LinearRow> Rows { get; } = [];
}

/// <summary>The sum of the columns, each times its factor, is at most the limit or equal to it.</summary>
/// <param name="Columns">Distinct columns.</param>
/// <param name="Factors">The factor of each.</param>
/// <param name="Limit">The right-hand side.</param>
/// <param name="IsEquation">Whether the sum may not be less either.</param>
internal sealed record LinearRow(int[] Columns, int[] Factors, int Limit, bool IsEquation = false);

/// <summary>What a solver claims to be an optimum. Nothing in it is trusted.</summary>
/// <param name="Values">The value of each column.</param>
/// <param name="Prices">The dual value of each row.</param>
/// <param name="Pivots">The simplex steps that it took.</param>
internal sealed record LinearSolution(double[] Values, double[] Prices, long Pivots);

/// <summary>Solves one <see cref="LinearProgram"/> again and again, each time from where it was.</summary>
internal interface ILinearSolver : IDisposable
{
    /// <summary>Solves the program as it is now. If the solver fails, the solution is all zeros.</summary>
    /// <remarks>Throws as <see cref="Budget.Check"/> does.</remarks>
    LinearSolution Solve();
}
