using System.Globalization;

namespace HeapLang.Drawing;

/// <summary>Maps a range of values to a length, with ticks at round values.</summary>
internal sealed class Axis(double low, double high, double length, bool isWhole)
{
    // Halves keep the largest reals from overflowing.
    private readonly double _halfRange = (high / 2) - (low / 2);

    private bool IsFlat => _halfRange < 1e-300;

    /// <summary>The distance of a value from the start of the axis.</summary>
    public double this[double value] => IsFlat ? length / 2 : length * (((value / 2) - (low / 2)) / _halfRange);

    /// <summary>
    /// Ticks at least <paramref name="spacing"/> apart, at multiples of 1, 2 or 5 times a power of ten.
    /// </summary>
    public IEnumerable<(double Distance, string Label)> Ticks(double spacing)
    {
        if (IsFlat)
        {
            return [Tick(low)];
        }

        double least = Math.Max(isWhole ? 1 : 0, _halfRange / length * spacing * 2);
        double power = double.Parse($"1e{(int)Math.Floor(Math.Log10(least))}", CultureInfo.InvariantCulture);
        double step = power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
        double first = Math.Ceiling(low / step);
        return Enumerable.Range(0, (int)(length / spacing) + 2).Select(index => ((first + index) * step) + 0.0)
            .Where(value => this[value] <= length + 0.01)
            .Select(Tick).DistinctBy(tick => tick.Label);
    }

    private (double Distance, string Label) Tick(double value) => (this[value], Show(value));

    /// <summary>Whole numbers in full, and reals without the noise of their last digits.</summary>
    private string Show(double value) =>
        value.ToString(isWhole && Math.Abs(value) < 1e18 ? "F0" : "G15", CultureInfo.InvariantCulture);
}
