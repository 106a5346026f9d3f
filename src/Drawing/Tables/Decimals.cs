using System.Globalization;

namespace HeapLang.Drawing;

/// <summary>Spells the reals of a column with one number of decimals, so that their points line up.</summary>
internal static class Decimals
{
    public const int Most = 15;

    // Reals that end within this many decimals were meant so, and are not rounded.
    private const int MostExact = 6;

    /// <summary>
    /// By default the largest gets four significant digits and the smallest two. If that takes too many decimals,
    /// each gets four digits and an exponent.
    /// </summary>
    public static Func<double, string> For(IEnumerable<double> column, int? decimals)
    {
        double[] sizes =
            [.. column.Where(real => double.IsFinite(real) && real != 0).Select(Math.Abs).DefaultIfEmpty(1)];
        int Needed(double size, int digits) => digits - 1 - (int)Math.Floor(Math.Log10(size));
        int count = decimals ?? Enumerable.Range(0, MostExact + 1).FirstOrDefault(
            exact => Array.TrueForAll(sizes, size => Math.Round(size, exact) == size),
            Math.Max(1, Math.Max(Needed(sizes.Max(), 4), Needed(sizes.Min(), 2))));
        string format = sizes.Max() >= 1e15 || (decimals is null && count > MostExact + 2) ? "0.000e0" : $"F{count}";
        return real => double.IsInfinity(real) ? (real > 0 ? "inf" : "-inf")
            : real.ToString(format, CultureInfo.InvariantCulture) is var text && text.TrimStart('-', '0', '.') == ""
                ? text.TrimStart('-')
                : text;
    }
}
