namespace HeapLang.Drawing;

/// <summary>An axis of positive values, on which equal ratios are equal distances.</summary>
internal sealed class LogAxis(double low, double high, double length, bool isWhole) : Axis(low, high, length, isWhole)
{
    private double Decades => Math.Log10(High) - Math.Log10(Low);

    /// <summary>
    /// Labels at powers of ten, and at 2 and 5 times those if there is room; minor ticks at the multiples between.
    /// </summary>
    public override IEnumerable<Tick> Ticks(double spacing)
    {
        if (Decades < 0.7)
        {
            return base.Ticks(1.5 * spacing);
        }

        double perDecade = Length / Decades;
        int stride = perDecade >= spacing ? 1 : (int)RoundStep(spacing / perDecade);
        bool labelsBetween = perDecade * Math.Log10(2) >= 0.8 * spacing || Decades < 2;
        bool inFull = Low >= 1e-3 && High < 1e5;
        int first = (int)Math.Floor(Math.Log10(Low)) - 1;
        return
            from exponent in Enumerable.Range(first, (int)Decades + 4)
            from multiple in Enumerable.Range(1, perDecade >= 25 ? 9 : 1)
            let value = multiple * Numerals.PowerOfTen(exponent)
            let isLabelled = multiple == 1 ? exponent % stride == 0 : labelsBetween && multiple is 2 or 5
            where IsShown(value) && (isLabelled || perDecade >= 3)
            select new Tick(
                this[value],
                !isLabelled ? ""
                : inFull ? FormattableString.Invariant($"{value:0.####}")
                : (multiple == 1 ? "" : $"{multiple}×") + Numerals.Power(exponent));
    }

    protected override double Share(double value) =>
        Decades == 0 ? 0.5 : (Math.Log10(value) - Math.Log10(Low)) / Decades;
}
