using System.Text;
using HeapLang.Formats;

namespace HeapLang.Tool.Interactive;

/// <summary>An input with its prompts, cut into the rows of a window, and the cell where its cursor is.</summary>
internal sealed class InputLayout
{
    public const string Prompt = "heap> ";
    public const string ContinuationPrompt = "  ... ";
    private const int TabWidth = 4;

    private readonly int _width;
    private readonly StringBuilder _row = new();
    private int _column;
    private Style _style;

    /// <param name="text">The input.</param>
    /// <param name="cursor">The offset of the cursor.</param>
    /// <param name="width">The columns of the window.</param>
    /// <param name="styles">The style of each unit of the text, or null for no colour.</param>
    public InputLayout(string text, int cursor, int width, Style[]? styles)
    {
        _width = Math.Max(2, width);
        PutEach(Prompt, styles is null ? Style.Plain : Style.Prompt);
        for (int offset = 0, end; offset < text.Length; offset = end)
        {
            end = TextMoves.Next(text, offset);
            (int Row, int Column) place = Put(text[offset..end], styles?[offset] ?? Style.Plain, styles is not null);
            Cursor = offset <= cursor ? place : Cursor;
        }

        WrapFor(1);
        Cursor = cursor == text.Length ? (Rows.Count, _column) : Cursor;
        EndRow(wraps: false);
    }

    /// <summary>The rows. One that wraps is full, and its line goes on in the next.</summary>
    public List<(string Text, bool Wraps)> Rows { get; } = [];

    public (int Row, int Column) Cursor { get; }

    private (int Row, int Column) Put(string character, Style style, bool hasColour)
    {
        int width = char.IsControl(character[0]) ? 1 : DisplayText.Width(character);
        WrapFor(width);
        (int Row, int Column) place = (Rows.Count, _column);
        switch (character)
        {
            case "\n":
                EndRow(wraps: false);
                PutEach(ContinuationPrompt, hasColour ? Style.Faint : Style.Plain);
                break;
            case "\t":
                PutEach(new string(' ', TabWidth), style);
                break;
            case [var unit, ..] when char.IsControl(unit):
                PutEach(DisplayText.Printable(character), style);
                break;
            default:
                Use(style);
                _row.Append(character);
                _column += width;
                break;
        }

        return place;
    }

    private void PutEach(string narrowText, Style style)
    {
        foreach (char unit in narrowText)
        {
            Put($"{unit}", style, hasColour: false);
        }
    }

    // A wide character that does not fit leaves the last cell of its row empty.
    private void WrapFor(int width)
    {
        if (_column + width > _width)
        {
            _row.Append(' ', Math.Max(0, _width - _column));
            EndRow(wraps: true);
        }
    }

    private void Use(Style style)
    {
        _row.Append(style == _style ? "" : style.Code());
        _style = style;
    }

    private void EndRow(bool wraps)
    {
        Use(Style.Plain);
        Rows.Add((_row.ToString(), wraps));
        _row.Clear();
        _column = 0;
    }
}
