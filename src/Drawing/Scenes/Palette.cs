namespace HeapLang.Drawing;

/// <summary>The part that a vertex or a link plays in a picture.</summary>
internal enum Role
{
    /// <summary>Left out of the answer.</summary>
    Pale,
    Plain,

    /// <summary>Part of the answer.</summary>
    Chosen,

    /// <summary>Part of an obstruction.</summary>
    Marked,

    /// <summary>A link whose absence is part of an obstruction.</summary>
    Missing,
}

/// <summary>
/// Colours after Okabe and Ito's set for colour-blind readers. Roles also differ in weight, for print.
/// </summary>
internal static class Palette
{
    public const int White = 0xFFFFFF;
    public const int Ink = 0x222222;
    public const int Soft = 0x555555;
    public const int Slate = 0x808080;
    public const int Grey = 0xAAAAAA;
    public const int LightGrey = 0xD0D0D0;
    public const int Faint = 0xE8E8E8;
    public const int Blue = 0x0072B2;
    public const int LightBlue = 0xABD5EE;
    public const int Vermilion = 0xD55E00;

    private static readonly int[] Series = [Blue, Vermilion, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, Ink];

    public static int OfSeries(int index) => Series[index % Series.Length];

    public static Pen Line(Role role) => role switch
    {
        Role.Pale => new Pen(Grey, 0.7),
        Role.Plain => new Pen(Soft, 0.8),
        Role.Chosen => new Pen(Blue, 1.8),
        Role.Marked => new Pen(Vermilion, 2),
        _ => new Pen(Vermilion, 1.2, IsDashed: true),
    };

    public static int Fill(Role role) => role switch
    {
        Role.Chosen => 0xD6EAF5,
        Role.Marked => 0xFBE3D0,
        _ => White,
    };

    public static int Text(Role role) => role == Role.Pale ? 0x707070 : Ink;

    public static Pen Outline(Role role) => Line(role) with { Width = Math.Min(1.3, Line(role).Width) };
}
