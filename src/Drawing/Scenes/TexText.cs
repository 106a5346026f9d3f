using System.Text;

namespace HeapLang.Drawing;

/// <summary>Text as plain pdflatex sets it, with no package and no character taken for a command.</summary>
internal static class TexText
{
    /// <summary>The raised digits, then the raised minus and n.</summary>
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ";

    // The letters beyond ASCII that LaTeX's default font encoding can build.
    private const string Accented = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"
        + "ĀāĂăĆćČčĎďĒēĖėĚěĞğĪīİıŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŢţŤťŪūŮůŰűŸŹźŻżŽžȘșȚț–—";

    private const string SmallGreek = "αβγδεζηθικλμνξοπρςστυφχψω";
    private const string CapitalGreek = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";
    private const string Signs = "−→∅±×·≤≥≠≈∼∞√∈ℓ′⌊⌋⌈⌉";

    private static readonly string[] SignNames = (@"- \to \emptyset \pm \times \cdot \le \ge \ne \approx \sim \infty "
        + @"\surd \in \ell ' \lfloor \rfloor \lceil \rceil").Split(' ');

    private static readonly string[] SmallGreekNames =
        (@"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota "
        + @"\kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega").Split(' ');

    private static readonly string[] CapitalGreekNames =
        @"A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P \Sigma T \Upsilon \Phi X \Psi \Omega".Split(' ');

    public static bool CanSet(Rune rune) => rune.IsBmp && Spell((char)rune.Value) is not null;

    public static string Escape(string text) => string.Concat(text.Select(character => Spell(character) ?? "?"));

    private static string? Spell(char character) => character switch
    {
        '#' or '%' or '&' or '_' => $@"\{character}",
        '$' => @"{\char36}",
        '{' or '}' => $@"$\{character}$",
        '<' or '>' or '|' => $"${character}$",
        '\\' => @"$\backslash$",
        '"' or '~' or '^' or '`' => $@"{{\ttfamily\char{(int)character}}}",

        // These would join with what follows into a dash or a quotation mark.
        '-' or '\'' => $"{character}{{}}",
        >= ' ' and <= '~' => $"{character}",
        '…' => @"\dots{}",
        _ when Signs.IndexOf(character, StringComparison.Ordinal) is >= 0 and int index => $"${SignNames[index]}$",
        _ when Superscripts.IndexOf(character, StringComparison.Ordinal) is >= 0 and int index =>
            $"$^{"0123456789-n"[index]}$",
        >= '₀' and <= '₉' => $"$_{character - '₀'}$",
        _ when Accented.Contains(character, StringComparison.Ordinal) => $"{character}",
        _ when SmallGreek.IndexOf(character, StringComparison.Ordinal) is >= 0 and int index =>
            $"${SmallGreekNames[index]}$",
        _ when CapitalGreek.IndexOf(character, StringComparison.Ordinal) is >= 0 and int index =>
            $@"$\mathsf{{{CapitalGreekNames[index]}}}$",
        _ => null,
    };
}
