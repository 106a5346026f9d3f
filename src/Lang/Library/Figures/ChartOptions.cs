using HeapLang.Drawing;
using HeapLang.Evaluation;

namespace HeapLang.Library;

/// <summary>The last arguments of `plot` and of `histogram`, which are the same.</summary>
internal sealed record ChartOptions(
    string? Log = null, string? Title = null, string? XLabel = null, string? YLabel = null, double? Width = null)
{
    public const string Parameters = "log?: Text, title?: Text, x_label?: Text, y_label?: Text, width?: W";

    /// <param name="call">The call.</param>
    /// <param name="logs">What `log:` may be.</param>
    public static ChartOptions Of(Call call, params string[] logs)
    {
        int first = call.Values.Length - 5;
        return new ChartOptions(
            Argument.Of(call, first).OneOf("log", logs),
            Argument.Of(call, first + 1).Text,
            Argument.Of(call, first + 2).Text,
            Argument.Of(call, first + 3).Text,
            Argument.Of(call, first + 4).Width());
    }

    /// <summary>The settings, with these labels where none are given.</summary>
    public PlotSettings Settings(string xLabel, string yLabel) =>
        new(Title ?? "", XLabel ?? xLabel, YLabel ?? yLabel, IsLogX: Log is "x" or "xy", IsLogY: Log is "y" or "xy");
}
