namespace HeapLang.Drawing;

/// <summary>The room that a picture should keep to. One that would pass it takes a more compact form.</summary>
internal static class Page
{
    public const double Width = 1000;
    public const double Height = 1400;

    /// <summary>By how much a picture of this size must shrink to fit; at most 1 if it fits as it is.</summary>
    public static double Excess(Point size) => Math.Max(size.X / Width, size.Y / Height);
}
