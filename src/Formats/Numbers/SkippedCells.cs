namespace HeapLang.Formats;

/// <summary>Sees to it that <c>missing: "skip"</c> does not drop values, or a whole column, in silence.</summary>
internal sealed class SkippedCells(InputText input)
{
    private long _count;
    private (string Text, int Offset)? _firstText;
    private (string Text, int Offset)? _firstValue;

    /// <summary>Whether a cell that is no number may still stand for one.</summary>
    public static bool MayHoldValue(ReadOnlySpan<char> cell) => !Cells.IsSpreadsheetError(cell)
        && (cell.ToString().Any(char.IsNumber)
            || cell.TrimStart("+-").StartsWith("inf", StringComparison.OrdinalIgnoreCase));

    public void Add(ReadOnlySpan<char> cell, int offset)
    {
        _count++;
        _firstText ??= cell.IsEmpty || Cells.MarksGap(cell) ? null : (Wording.Quote(cell), offset);
        _firstValue ??= MayHoldValue(cell) ? (Wording.Quote(cell), offset) : null;
    }

    public void Check(int kept)
    {
        input.File.PassOver(_count, "cell with no number", "cells with no number");
        if (kept == 0 && _firstText is var (text, place))
        {
            throw input.Error(place, $"{text} is not a number, and no other cell is one");
        }

        if (_firstValue is var (value, offset))
        {
            input.Warn(offset, $"{value} was left out as text, though it may stand for a number");
        }
    }
}
