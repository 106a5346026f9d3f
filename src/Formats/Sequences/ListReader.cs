namespace HeapLang.Formats;

/// <summary>Reads numbers parted by line ends, blanks, commas or semicolons, with # for comments.</summary>
internal sealed class ListReader(InputText input, ListLayout layout)
{
    private readonly NumberReader _numbers = new(input, layout.DecimalMark);

    public NumberList Read()
    {
        string text = input.Text;
        input.File.Note("format", FileFormat.Numbers.Name());

        // Where a separator stands with no number before it, or -1.
        int gap = -1;
        bool afterNumber = false;
        bool expectsOneToALine = layout.IsOneToALine && input.Options.Separator is null;
        for (int start = layout.Start; start < text.Length; start++)
        {
            char first = text[start];
            if (first == '\n')
            {
                // Separators that end a line, or fill it, are what a spreadsheet leaves of empty cells.
                (gap, afterNumber) = (-1, false);
            }
            else if (IsSeparator(first))
            {
                (gap, afterNumber) = (afterNumber || gap >= 0 ? gap : start, false);
            }
            else if (!Words.IsBlank(first))
            {
                if (afterNumber && first != '#' && expectsOneToALine)
                {
                    expectsOneToALine = false;
                    input.Warn(
                        start, "unlike the lines before it, this one was read as several numbers",
                        "if the blank parts thousands, pass thousands: \" \"");
                }

                start = ReadCell(start, gap) - 1;
                (gap, afterNumber) = (-1, true);
            }
        }

        return _numbers.Finish(layout.HasSemicolons ? ';' : null);
    }

    private int ReadCell(int start, int gap)
    {
        string text = input.Text;
        if (gap < 0 && !layout.SpacesAreInNumbers
            && _numbers.AddFirstWord(text.AsSpan(start), start) is > 0 and int length)
        {
            return start + length;
        }

        int end = start + 1;
        while (end < text.Length && (char.IsAsciiDigit(text[end]) || !EndsCell(end)))
        {
            end++;
        }

        ReadOnlySpan<char> cell = text.AsSpan(start..end);
        if (cell[0] == '#' && !Cells.IsSpreadsheetError(cell))
        {
            return text.IndexOf('\n', start) is >= 0 and int lineEnd ? lineEnd : text.Length;
        }

        if (gap >= 0)
        {
            _numbers.Add([], gap);
        }

        input.Poll();
        _numbers.Add(cell is ['"', .. var inner, '"'] ? inner : cell, start);
        return end;
    }

    private bool IsSeparator(char character) =>
        character == ';' || (character == ',' && !layout.CommasAreInNumbers) || character == layout.Separator;

    private bool EndsCell(int offset)
    {
        char character = input.Text[offset];
        if (character is '\n' or '.')
        {
            return character == '\n';
        }

        if (character is '\u00A0' or '\u202F' or '\u2009' || (character == ' ' && layout.SpacesAreInNumbers))
        {
            ReadOnlySpan<char> after = input.Text.AsSpan(offset + 1);
            return NumberText.CountDigits(after[..Math.Min(4, after.Length)]) != 3;
        }

        return IsSeparator(character) || Words.IsBlank(character);
    }
}
