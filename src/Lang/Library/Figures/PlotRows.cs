using HeapLang.Diagnostics;
using HeapLang.Drawing;
using HeapLang.Formats;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Library;

/// <summary>
/// The rows that are plotted: records, or lists [x, y] and [x, y, error]. No row is ever left out in silence.
/// </summary>
internal sealed class PlotRows
{
    private static readonly string[] ListParts = ["x", "y", "error"];

    private readonly Argument _rows;
    private readonly Meter _meter;
    private readonly Value[] _items;
    private readonly RowPart[] _parts;

    public PlotRows(Argument rows, Meter meter)
    {
        (_rows, _meter) = (rows, meter);
        HeapType element = rows.Element!;
        if (element.Fields.IsEmpty && !ValueData.IsNumber(element.ElementAt(0)))
        {
            throw rows.Refusal(
                $"the rows of a plot are records or [x, y] pairs of numbers, not {element}",
                element.IsNumeric ? "`draw` plots a sequence by position, and `histogram` counts its values." : null);
        }

        _items = [.. rows.Value.Source.Elements(meter).Take(Plot.MostSamples + 1)];
        RequireRoom(_items.Length, rows);
        meter.Reserve(_items.Length, FigureValue.BytesPerSample);
        _parts = AreRecords
            ? [.. RowPart.Of(element)]
            : [.. ListParts.Take(ListLength())
                .Select((name, index) => new RowPart(name, element.ElementAt(index)!, [index]))];
    }

    public bool AreRecords => !_rows.Element!.Fields.IsEmpty;

    /// <summary>The errors that lists of three carry.</summary>
    public RowPart? OwnErrors => AreRecords ? null : _parts.ElementAtOrDefault(2);

    public static void RequireRoom(int points, Argument rows)
    {
        if (points > Plot.MostSamples)
        {
            throw new Problem(
                Code.FileLimit, $"too large to draw: a plot takes {Wording.Number(Plot.MostSamples)} points",
                "plot a part of the rows, or their means.").Raise(rows.Place);
        }
    }

    /// <summary>The first numbers in a row that have no other use.</summary>
    public RowPart Unused(string axis, IEnumerable<RowPart?> used) =>
        _parts.Except(used).FirstOrDefault(part => ValueData.IsNumber(part!.Type))
        ?? throw _rows.Refusal($"the rows have no number left for {axis}", FieldList());

    public RowPart Named(string name, Argument argument) => Array.Find(_parts, part => part.Name == name)
        ?? throw argument.Refusal(
            $"the rows have no field {Wording.Quote(name)}",
            !AreRecords ? "lists are read as [x, y] or [x, y, error]; `x_label:` and `y_label:` name the axes."
            : Spelling.DidYouMean(name, _parts.Select(part => part.Name)) ?? FieldList());

    public RowPart Numbers(string name, Argument argument) => Named(name, argument) is var part
        && ValueData.IsNumber(part.Type)
            ? part
            : throw argument.Refusal($"the field {Wording.Quote(name)} has the type {part.Type}, and is no number");

    /// <summary>The numbers of the rows for each value of a part, in the order in which those first appear.</summary>
    public IEnumerable<(string Label, int[] Rows)> Groups(RowPart? part)
    {
        IEnumerable<int> all = Enumerable.Range(0, _items.Length);
        string Label(Value value) => value.Object as string
            ?? $"{part!.Name} = {LiteralWriter.Write(value, part.Type, _meter, room: 100)}";
        return part is null
            ? [("", [.. all])]
            : all.GroupBy(row => part.In(_items[row], _meter), new ValueComparer(_meter))
                .Select(group => (Label(group.Key), group.ToArray()));
    }

    /// <summary>The first two numbers of each row, as one line.</summary>
    public Sample[] Curve(PlotSettings settings)
    {
        RowPart x = Unused("x", []);
        return Samples([.. Enumerable.Range(0, _items.Length)], x, Unused("y", [x]), null, settings);
    }

    /// <summary>The points of these rows, from left to right.</summary>
    public Sample[] Samples(int[] rows, RowPart x, RowPart y, RowPart? error, PlotSettings settings) =>
        [.. rows.Select(row => Sample(row, x, y, error, settings)).OrderBy(sample => sample.X)];

    private Sample Sample(int row, RowPart x, RowPart y, RowPart? error, PlotSettings settings)
    {
        var sample = new Sample(Number(row, x, settings.IsLogX), Number(row, y, settings.IsLogY));
        double reach = error is null ? 0 : Number(row, error, isLog: false);
        return reach < 0 ? throw Fault(row, error!, "an error bar has no negative length")
            : !double.IsFinite(Math.Abs(sample.Y) + reach) ? throw Fault(row, error!, "its bar is too long")
            : sample with { Error = reach };
    }

    private double Number(int row, RowPart part, bool isLog) => part.In(_items[row], _meter).Real switch
    {
        var number when !double.IsFinite(number) => throw Fault(row, part, "a plot shows only finite reals"),
        <= 0 when isLog => throw Fault(row, part, "a log axis shows only positive numbers"),
        var number => number,
    };

    private ProblemException Fault(int row, RowPart part, string cause) => _rows.Refusal(
        $"in row {row + 1}, {part.Name} is {Scalars.Brief(part.In(_items[row], _meter))}, and {cause}",
        "leave such rows out, as in `[r for r in rows if …]`.");

    private int ListLength()
    {
        int length = _items.Length == 0 ? 2 : _items[0].List(_meter).Count;
        int odd = length is 2 or 3 ? Array.FindIndex(_items, item => item.List(_meter).Count != length) : 0;
        return odd < 0 ? length : throw _rows.Refusal(
            $"row {odd + 1} has {DisplayText.Counted(_items[odd].List(_meter).Count, "element")}",
            "the rows are all [x, y], or all [x, y, error].");
    }

    private string FieldList() => $"the fields are {Wording.List([.. _parts.Select(part => part.Name)])}.";
}
