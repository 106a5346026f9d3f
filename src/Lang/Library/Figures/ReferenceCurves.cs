using HeapLang.Drawing;
using HeapLang.Evaluation;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>The two forms of `reference`, whose arguments are the figure, the curve and its label.</summary>
internal static class ReferenceCurves
{
    private const int Steps = 120;

    public static Value OfPoints(Call call) =>
        WithCurve(call, new PlotRows(Argument.Of(call, 1), call.Frame).Curve(PlotOf(call).Settings));

    public static Value OfFunction(Call call)
    {
        Plot plot = PlotOf(call);
        var function = (Callback)call.Node.Arguments[1];
        List<Sample> samples = [];
        foreach (double x in Places(plot))
        {
            function.Parameters[0].Assign(call.Frame, Value.Of(x));
            Value y = function.Body.Evaluate(call.Frame);
            samples.Add(double.IsFinite(y.Real) && (y.Real > 0 || !plot.Settings.IsLogY)
                ? new Sample(x, y.Real)
                : throw Argument.Of(call, 1).Refusal(
                    $"at x = {Scalars.Number(Value.Of(x))} the curve is {Scalars.Brief(y)}, which the plot cannot show",
                    "give the part that it can show as [x, y] pairs."));
        }

        return WithCurve(call, [.. samples]);
    }

    // Evenly along the axis, from the first of the data to the last.
    private static IEnumerable<double> Places(Plot plot)
    {
        double[] xs = [.. plot.Data.SelectMany(series => series.Samples).Select(sample => sample.X).Order()];
        double Between(double share) => plot.Settings.IsLogX
            ? Math.Pow(xs[0], 1 - share) * Math.Pow(xs[^1], share)
            : (xs[0] * (1 - share)) + (xs[^1] * share);
        return Enumerable.Range(0, xs.Length == 0 ? 0 : Steps + 1)
            .Select(step => Math.Clamp(Between((double)step / Steps), xs[0], xs[^1])).Distinct();
    }

    private static Plot PlotOf(Call call) => call[0].As<FigureValue>().Drawable as Plot
        ?? throw Argument.Of(call, 0).Refusal("only a plot or a histogram takes a reference curve");

    private static Value WithCurve(Call call, Sample[] samples)
    {
        Plot plot = PlotOf(call);
        Series[] series = [.. plot.Series, new(call[2].Text, samples, SeriesStyle.Reference)];
        PlotRows.RequireRoom(series.Sum(each => each.Samples.Length), Argument.Of(call, 1));
        return Value.Of(new FigureValue(new Plot(series, plot.Settings), call[0].As<FigureValue>().Width));
    }
}
