using System.Globalization;

namespace HeapLang.Drawing;

/// <summary>A mark on an axis. One with no label is a minor one.</summary>
internal readonly record struct Tick(double Distance, string Label);

/// <summary>Maps a range of values to a length, with ticks at round values.</summary>
internal class Axis(double low, double high, double length, bool isWhole)
{
    // Halves keep the largest reals from overflowing.
    private readonly double _halfRange = (high / 2) - (low / 2);

    /// <summary>The room that is left empty before the lowest value.</summary>
    public double Inset { get; init; }

    protected double Low => low;

    protected double High => high;

    protected double Length => length;

    private bool IsFlat => _halfRange < 1e-300;

    /// <summary>The distance of a value from the start of the axis.</summary>
    public double this[double value] => Inset + (length * Share(value));

    /// <summary>The least of 1, 2 or 5 times a power of ten that is at least this.</summary>
    public static double RoundStep(double least)
    {
        double power = Numerals.PowerOfTen((int)Math.Floor(Math.Log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }

    /// <summary>Whether the labels stay apart when they stand side by side.</summary>
    public static bool HaveRoom(IEnumerable<Tick> ticks)
    {
        Tick[] labelled = [.. ticks.Where(tick => tick.Label.Length > 0)];
        return labelled.Zip(labelled.Skip(1)).All(pair => pair.Second.Distance - pair.First.Distance
            >= 6 + (Lettering.Width(pair.First.Label + pair.Second.Label, Lettering.Small) / 2));
    }

    /// <summary>Ticks at least <paramref name="spacing"/> apart.</summary>
    public virtual IEnumerable<Tick> Ticks(double spacing)
    {
        if (IsFlat)
        {
            return [At(low)];
        }

        double step = RoundStep(Math.Max(isWhole ? 1 : 0, _halfRange / length * spacing * 2));
        double first = Math.Floor(low / step);
        return Enumerable.Range(0, (int)(length / spacing) + 4).Select(index => ((first + index) * step) + 0.0)
            .Where(IsShown)
            .Select(value => new Tick(this[value], Show(value, step))).DistinctBy(tick => tick.Label);
    }

    /// <summary>Ticks for a level axis, as far apart as their labels need.</summary>
    public Tick[] LevelTicks() => Enumerable.Range(0, 20)
        .Select(step => Ticks(Math.Clamp(length / 7, 10, 28) * Math.Pow(1.25, step)).ToArray())
        .FirstOrDefault(HaveRoom, []);

    public Tick At(double value) => new(this[value], Show(value, step: null));

    /// <summary>A tick may stand in the inset, so data that stop just short of a round value get it.</summary>
    protected bool IsShown(double value) => this[value] >= -0.01 && this[value] <= length + (2 * Inset) + 0.01;

    protected virtual double Share(double value) => IsFlat ? 0.5 : ((value / 2) - (low / 2)) / _halfRange;

    // Whole numbers in full, and reals to the decimals of their step, without the noise of their last digits.
    private string Show(double value, double? step) => Numerals.Typeset(value.ToString(
        isWhole && Math.Abs(value) < 1e18 ? "F0"
        : step is >= 1e-5 and < 1 && Math.Abs(value) < 1e9 ? $"F{Math.Ceiling(-Math.Log10(step.Value) - 0.01)}"
        : "G15",
        CultureInfo.InvariantCulture));
}
