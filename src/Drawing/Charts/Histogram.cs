using System.Globalization;

namespace HeapLang.Drawing;

/// <summary>Counts values in bins of one width. A bin holds its left end, and the last one its right end too.</summary>
internal static class Histogram
{
    public const int MostBins = 2000;

    /// <summary>Values and counts below this leave room for their sums and differences.</summary>
    public const double Largest = 1e290;

    private const int MostWholeBins = 60;

    /// <param name="values">The values, each with how often it occurs.</param>
    /// <param name="count">The number of bins, or null for round ends and about as many as Rice's rule gives.</param>
    /// <param name="asDensity">Whether the bars are to have the area 1 in all.</param>
    public static Series Of(IReadOnlyList<(double Value, double Count)> values, int? count, bool asDensity)
    {
        if (values.Count == 0)
        {
            return new Series("", [], SeriesStyle.Bars);
        }

        double total = values.Sum(each => each.Count);
        (double start, double width, int bins) = Bins([.. values.Select(each => each.Value)], total, count);

        // 3 × 0.1 is a little over 0.3, which would send 0.3 to the bin before its own.
        double[] ends = [.. Enumerable.Range(1, bins - 1).Select(bin => Rounded(start + (bin * width), width))];
        double[] counts = new double[bins];
        foreach ((double value, double times) in values)
        {
            int found = Array.BinarySearch(ends, value);
            counts[found < 0 ? ~found : found + 1] += times;
        }

        double unit = asDensity && total > 0 ? total * width : 1;
        Sample[] bars = [.. counts.Select((times, bin) =>
            new Sample(Rounded(start + ((bin + 0.5) * width), width), times / unit))];
        return new Series("", bars, SeriesStyle.Bars) { BarWidth = width };
    }

    private static (double Start, double Width, int Count) Bins(double[] values, double total, int? count)
    {
        (double low, double high) = (values.Min(), values.Max());
        bool areWhole = Array.TrueForAll(values, double.IsInteger);
        if (high - low < 1e-300 || (count is null && areWhole && high - low < MostWholeBins))
        {
            return (low - 0.5, 1, (int)(high - low) + 1);
        }

        if (count is int asked)
        {
            return (low, (high - low) / asked, asked);
        }

        double least = (high - low) / Math.Clamp(3 * Math.Cbrt(total), 5, 80);
        double width = Axis.RoundStep(Math.Max(areWhole ? 1 : 0, least));
        double start = Math.Floor(low / width) * width;

        // Whole numbers at the right end would crowd the last bin, so they start another.
        double span = (high - start) / width;
        return (start, width, Math.Max(1, (int)(areWhole ? Math.Floor(span) + 1 : Math.Ceiling(span - 1e-9))));
    }

    private static double Rounded(double value, double width) => Math.Abs(value) < 1e-9 * width
        ? 0
        : double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
