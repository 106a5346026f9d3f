using HeapLang.Drawing;
using HeapLang.Evaluation;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>The arguments of `plot`, which choose the series among the rows.</summary>
internal sealed record PlotRequest(Argument Rows, Meter Meter)
{
    private Argument X { get; init; } = Argument.None;

    private Argument Y { get; init; } = Argument.None;

    private Argument Error { get; init; } = Argument.None;

    private Argument Groups { get; init; } = Argument.None;

    private Argument Style { get; init; } = Argument.None;

    private ChartOptions Options { get; init; } = new();

    public static Value Run(Call call)
    {
        var request = new PlotRequest(Argument.Of(call, 0), call.Frame)
        {
            X = Argument.Of(call, 1),
            Y = Argument.Of(call, 2),
            Error = Argument.Of(call, 3),
            Groups = Argument.Of(call, 4),
            Style = Argument.Of(call, 5),
            Options = ChartOptions.Of(call, "x", "y", "xy"),
        };
        return Value.Of(new FigureValue(request.Build(), request.Options.Width));
    }

    public Plot Build()
    {
        var rows = new PlotRows(Rows, Meter);
        RowPart? groups = Groups.Text is { } name ? rows.Named(name, Groups) : null;
        RowPart[] ys = [.. Names(Y).Select(name => rows.Numbers(name, Y))];
        RowPart[] errors = [.. Names(Error).Select(name => rows.Numbers(name, Error))];
        RowPart x = X.IsGiven ? rows.Numbers(X.Text!, X) : rows.Unused("x", [groups, .. ys, .. errors]);
        ys = Y.IsGiven ? ys : [rows.Unused("y", [groups, x, .. errors])];
        if (ys.Length == 0 || (Error.IsGiven && errors.Length != ys.Length))
        {
            throw (ys.Length == 0 ? Y : Error).Refusal("y names one field or more, and error as many as y does");
        }

        PlotSettings settings = Options.Settings(x.Name, ys is [var only] ? only.Name : "");
        (string Label, int[] Rows)[] parts = [.. rows.Groups(groups)];
        PlotRows.RequireRoom(parts.Sum(part => part.Rows.Length) * ys.Length, Rows);
        if (parts.Length * ys.Length > Plot.MostSeries)
        {
            throw (Groups.IsGiven ? Groups : Y).Refusal(
                $"this makes {parts.Length * ys.Length} series, and a plot can tell {Plot.MostSeries} apart");
        }

        SeriesStyle style = ChosenStyle();
        IEnumerable<Series> series =
            from y in ys.Index()
            from part in parts
            let label = ys.Length == 1 ? part.Label : y.Item.Name + (groups is null ? "" : $", {part.Label}")
            let error = errors.ElementAtOrDefault(y.Index) ?? rows.OwnErrors
            select new Series(label, rows.Samples(part.Rows, x, y.Item, error, settings), style);
        return new Plot([.. series], settings);
    }

    private IEnumerable<string> Names(Argument fields) => !fields.IsGiven ? []
        : fields.Type == HeapType.Text ? [fields.Value.Text]
        : fields.Value.Source.Elements(Meter).Select(name => name.Text);

    private SeriesStyle ChosenStyle() => Style.OneOf("the style", "both", "lines", "points") switch
    {
        "lines" => SeriesStyle.Lines,
        "points" => SeriesStyle.Points,
        _ => SeriesStyle.Both,
    };
}
