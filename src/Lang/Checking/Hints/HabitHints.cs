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
    /// <param name="isDefined">Whether the script or the engine defines a name anywhere.</param>
    public static Diagnostic Improve(Diagnostic error, Predicate<string> isDefined)
    {
        if (error.Severity != DiagnosticSeverity.Error || error.Problem.Code > Code.NotCallable)
        {
            return error;
        }

        SourceText source = error.Location.Source;
        TextSpan line = source.Line(source.LineOf(error.Start));
        var seen = new TextSpan(Math.Max(line.Start, error.Start - Reach), Math.Min(line.End, error.Start + Reach));
        int offset = error.Start - seen.Start;
        bool Covers(Match match) => error.Problem.Code == Code.UnknownName
            ? match.Index == offset
            : match.Index <= offset && offset + Math.Min(error.Length, 1) <= match.Index + match.Length;
        IEnumerable<string> hints =
            from habit in Habits.All
            where habit.Explains(error.Problem.Code)
            from match in habit.Matches(source[seen]).Where(Covers).Reverse()
            let code = habit.Mend(match, isDefined)
            where code is not null
            select habit.Hint(MendThroughout(code, isDefined));
        return hints.FirstOrDefault() is { } hint ? (error.Problem with { Hint = hint }).At(error.Location) : error;
    }

    // One habit seldom comes alone, as in `for i in range(3):`.
    private static string MendThroughout(string code, Predicate<string> isDefined)
    {
        for (int repairs = 0; repairs < MostRepairs; repairs++)
        {
            (Match? match, string? mended) = Habits.All.Where(habit => habit.IsAlwaysWrong)
                .SelectMany(habit => habit.Matches(code), (habit, found) => (found, habit.Mend(found, isDefined)))
                .FirstOrDefault(repair => repair.Item2 is not null);
            if (match is null)
            {
                break;
            }

            code = code[..match.Index] + mended + code[(match.Index + match.Length)..];
        }

        return code;
    }
}
