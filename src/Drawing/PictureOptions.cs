namespace HeapLang.Drawing;

/// <summary>How a <see cref="Picture"/> is written.</summary>
public sealed class PictureOptions
{
    /// <summary>
    /// The width to lay the picture out for, from 72 to 10,000 points. By default TikZ fits a LaTeX article.
    /// </summary>
    public double? Width
    {
        get;
        init => field = value is null or (>= Page.NarrowestAsked and <= Page.WidestAsked)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Width));
    }

    /// <summary>Told when the picture is too dense for its width, or TeX lacks a letter of a label.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Stops the layout.</summary>
    public CancellationToken CancellationToken { get; init; }
}
