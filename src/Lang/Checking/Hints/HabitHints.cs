using System.Text.RegularExpressions;
using HeapLang.Diagnostics;

namespace HeapLang.Checking;

/// <summary>
/// Chooses a hint by what was meant. Where the text around an error is a known habit of another language, the hint
/// shows that same text as it is written here.
/// </summary>
internal static class HabitHints
{
    // The patterns backtrack, so they see only this much on either side of an error.
    private const int Reach = 120;
    private const int MostRepairs = 8;

    /// <param name="error">A diagnostic of the parser or the checker.</param>
    /// <param name="isKnown">Whether the engine holds something of a name.</param>
    public static Diagnostic Improve(Diagnostic error, Predicate<string> isKnown)
    {
        if (error.Severity != DiagnosticSeverity.Error || error.Problem.Code > Code.NotCallable)
        {
            return error;
        }

        SourceText source = error.Location.Source;
        TextSpan line = source.Line(source.LineOf(error.Start));
        var seen = new TextSpan(Math.Max(line.Start, error.Start - Reach), Math.Min(line.End, error.Start + Reach));
        int offset = error.Start - seen.Start;
        bool IsDefined(string name) =>
            isKnown(name) || Regex.IsMatch(source.Text, $@"\b(?:fn|let|param|for)\s+{Regex.Escape(name)}\b");
        IEnumerable<string> hints =
            from habit in Habits.All
            where habit.Explains(error.Problem.Code)
            from found in habit.Cases(source[seen], IsDefined).Reverse()
            where found.Match.Index <= offset && offset < found.Match.Index + found.Match.Length
                + (error.Length == 0 ? 1 : 0)
            where error.Problem.Code != Code.UnknownName || offset == found.Match.Index
            select habit.Hint(MendThroughout(found.Code, IsDefined));
        return hints.FirstOrDefault() is { } hint ? (error.Problem with { Hint = hint }).At(error.Location) : error;
    }

    // One habit seldom comes alone, as in `for i in range(3):`.
    private static string MendThroughout(string code, Predicate<string> isDefined)
    {
        for (int repairs = 0; repairs < MostRepairs; repairs++)
        {
            (Match? match, string mended) = Habits.All.Where(habit => habit.IsAlwaysWrong)
                .SelectMany(habit => habit.Cases(code, isDefined)).FirstOrDefault();
            if (match is null)
            {
                break;
            }

            code = code[..match.Index] + mended + code[(match.Index + match.Length)..];
        }

        return code;
    }
}
