using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>
/// The bound that row prices prove, in whole numbers and O(nonzeros). Any prices will do, once those of inequalities
/// are not negative: the objective is at most the priced limits plus each open column's profit, where that is positive.
/// So a fault of the solver can weaken the bound, but not make it false.
/// Source: weak duality.
/// </summary>
internal sealed class DualBound
{
    // Prices are multiples of 2^-30 up to 2^32, so sums of even 2^31 terms with 32-bit factors fit 128 bits.
    private const int FractionBits = 30;
    private const double Unit = 1L << FractionBits;
    private const double HighestPrice = 1L << 32;

    private readonly Int128[] _profits;
    private readonly Int128 _total;

    public DualBound(LinearProgram program, double[] prices)
    {
        _profits = Array.ConvertAll(program.Gains, gain => (Int128)gain << FractionBits);
        foreach ((int index, LinearRow row) in program.Rows.Index())
        {
            double claimed = double.IsNaN(prices[index]) ? 0 : prices[index];
            long price = (long)Math.Round(Unit * Math.Clamp(claimed, row.IsEquation ? -HighestPrice : 0, HighestPrice));
            _total += Math.BigMul(price, row.Limit);
            for (int term = 0; price != 0 && term < row.Columns.Length; term++)
            {
                _profits[row.Columns[term]] -= Math.BigMul(price, row.Factors[term]);
            }
        }

        for (int column = LinearProgram.Excuse + 1; column < _profits.Length; column++)
        {
            _total += program.IsClosed[column] ? 0 : Int128.Max(0, _profits[column]);
        }
    }

    /// <summary>No solution in whole numbers is worth more.</summary>
    public int Upper => Floor(_total);

    /// <summary>The bound with its fraction, to guide choices.</summary>
    public double Estimate => (double)_total / Unit;

    /// <summary>A column's gain less the prices that it pays, to guide choices.</summary>
    public double ProfitOf(int column) => (double)_profits[column] / Unit;

    /// <summary>The bound on the solutions in which some distinct columns are all 1.</summary>
    public int UpperWith(params ReadOnlySpan<int> columns)
    {
        Int128 total = _total;
        foreach (int column in columns)
        {
            total += Int128.Min(0, _profits[column]);
        }

        return Floor(total);
    }

    private static int Floor(Int128 total) => (int)Int128.Clamp(total >> FractionBits, 0, int.MaxValue);
}
