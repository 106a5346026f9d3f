namespace HeapLang.Drawing;

/// <summary>How a <see cref="Picture"/> is written.</summary>
public sealed class PictureOptions
{
    /// <summary>Told when the picture is not all that was asked for, as when TeX lacks a letter of a label.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Stops the layout.</summary>
    public CancellationToken CancellationToken { get; init; }
}
