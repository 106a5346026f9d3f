using System.Text;

namespace HeapLang.Interop;

/// <summary>
/// Carries names such as σ₁ and x′ through C#, which allows neither subscripts nor primes. Each has a stand-in that
/// C# does allow, one character long, so that no position moves.
/// </summary>
internal static class CSharpNames
{
    private const string Marks = "₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹′";

    // Letters of the Lisu script.
    private const char FirstStandIn = '\uA4D0';

    public static string Spell(string text) => !Ascii.IsValid(text)
        ? string.Concat(text.Select(unit => Marks.IndexOf(unit) is >= 0 and var at ? (char)(FirstStandIn + at) : unit))
        : text;

    public static string Restore(string text) =>
        string.Concat(
            text.Select(unit => (uint)(unit - FirstStandIn) < Marks.Length ? Marks[unit - FirstStandIn] : unit));
}
