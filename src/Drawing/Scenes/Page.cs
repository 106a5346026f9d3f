namespace HeapLang.Drawing;

/// <summary>The room that a picture should keep to. One that would pass it takes a more compact form.</summary>
internal sealed record Page(double Width, double Height)
{
    public const int NarrowestAsked = 72;
    public const int WidestAsked = 10_000;

    /// <summary>At this scale the smallest lettering has 6 points.</summary>
    public const double LeastScale = 0.75;

    // TeX's point is a little shorter than that of SVG and PDF, in which scenes are measured.
    private const double TexPoint = 72 / 72.27;

    /// <summary>For a picture that can be scrolled, and so is never shrunk.</summary>
    public static Page Screen { get; } = new(1000, 1400);

    /// <summary>
    /// The 345 by 550 points of a default LaTeX article, less a paragraph's indent and two lines of caption.
    /// </summary>
    public static Page TextBlock { get; } = new(328, 510) { IsBinding = true };

    /// <summary>Whether a picture that passes the page is shrunk, and warned of if that is not enough.</summary>
    public bool IsBinding { get; private init; }

    /// <summary>The excess that shrinking can make up for.</summary>
    public double Slack => IsBinding ? 1 / LeastScale : 1;

    /// <summary>The room that there is for a picture which will be shrunk all the way.</summary>
    public Page Stretched => new(Width * Slack, Height * Slack);

    /// <summary>The width within the margins, and within the rounding of the frame.</summary>
    public double Inner => Width - (2 * Scene.Margin) - 2;

    private bool IsAsked { get; init; }

    public static Page For(double? width, bool isTex) => width switch
    {
        null => isTex ? TextBlock : Screen,
        { } asked when isTex => Asked(Math.Floor(asked * TexPoint), TextBlock.Height * Math.Max(1, asked / 345)),
        { } asked => Asked(asked, double.PositiveInfinity),
    };

    /// <summary>By how much a picture of this size must shrink to fit; at most 1 if it fits as it is.</summary>
    public double Excess(Point size) => Math.Max(size.X / Width, size.Y / Height);

    public bool Holds(Point size) => Excess(size) <= Slack;

    /// <summary>The inner width for a chart, which fills a width that was asked for.</summary>
    public double ChartWidth(double usual) => IsAsked ? Inner : Math.Min(usual, Inner);

    private static Page Asked(double width, double height) => new(width, height) { IsBinding = true, IsAsked = true };
}
