namespace HeapLang.Drawing;

internal enum SeriesStyle
{
    /// <summary>Points joined by lines.</summary>
    Both,
    Lines,
    Points,

    /// <summary>The bins of a histogram.</summary>
    Bars,

    /// <summary>A dashed curve to compare the data with.</summary>
    Reference,
}

/// <summary>A point of a plot. Its error bar reaches <paramref name="Error"/> up and as far down.</summary>
internal readonly record struct Sample(double X, double Y, double Error = 0);

/// <summary>Finite points that are drawn alike, from left to right. One with no label is left out of the key.</summary>
internal sealed record Series(string Label, Sample[] Samples, SeriesStyle Style)
{
    /// <summary>The width of each bar, around its sample.</summary>
    public double BarWidth { get; init; }

    /// <summary>The values that the level axis must reach.</summary>
    public IEnumerable<double> Across =>
        Samples.SelectMany(sample => new[] { sample.X - (BarWidth / 2), sample.X + (BarWidth / 2) });

    /// <summary>The values that the vertical axis must reach.</summary>
    public IEnumerable<double> Up => Samples.SelectMany(sample =>
        new[] { sample.Y, Style == SeriesStyle.Bars ? 0 : sample.Y - sample.Error, sample.Y + sample.Error });
}
