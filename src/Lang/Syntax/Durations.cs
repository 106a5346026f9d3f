using System.Globalization;

namespace HeapLang.Syntax;

/// <summary>Durations as scripts and the command line spell them: 500ms, 10s, 2min, 1.5h.</summary>
internal static class Durations
{
    private static readonly (string Suffix, long Ticks)[] Units =
    [
        ("h", TimeSpan.TicksPerHour), ("min", TimeSpan.TicksPerMinute),
        ("s", TimeSpan.TicksPerSecond), ("ms", TimeSpan.TicksPerMillisecond),
    ];

    /// <summary>The duration, or null when the text is none or is too large.</summary>
    public static TimeSpan? Parse(string text)
    {
        foreach ((string suffix, long ticks) in Units)
        {
            if (text.EndsWith(suffix, StringComparison.Ordinal)
                && decimal.TryParse(
                    text[..^suffix.Length],
                    NumberStyles.AllowDecimalPoint,
                    CultureInfo.InvariantCulture,
                    out decimal count)
                && count <= long.MaxValue / ticks)
            {
                return TimeSpan.FromTicks((long)(count * ticks));
            }
        }

        return null;
    }

    public static string Format(TimeSpan duration)
    {
        (string suffix, long ticks) =
            Units.FirstOrDefault(unit => duration.Ticks > 0 && duration.Ticks % unit.Ticks == 0, Units[^1]);
        return string.Create(CultureInfo.InvariantCulture, $"{(decimal)duration.Ticks / ticks:0.####}{suffix}");
    }
}
