using System.Globalization;
using System.Text;

namespace HeapLang.Tool.Tests.Interactive;

/// <summary>As much of an xterm as the command uses, so that tests see what a person would.</summary>
internal sealed class Screen(int columns, int rows)
{
    private readonly List<string[]> _lines = [new string[columns]];
    private readonly StringBuilder _sequence = new();
    private bool _wraps = true;

    /// <summary>The cursor's line, counted from the first that was ever written.</summary>
    public int Row { get; private set; }

    /// <summary>The cursor's column. It equals the width when the next character will wrap.</summary>
    public int Column { get; private set; }

    /// <summary>How often marked pastes were turned on, which the editor does for each input.</summary>
    public int Prompts { get; private set; }

    public bool MarksPastes { get; private set; }

    /// <summary>All lines, those that have scrolled away too.</summary>
    public string[] Lines => [.. _lines.Select(line => string.Concat(line.Select(cell => cell ?? " ")).TrimEnd())];

    public string Text => string.Join('\n', Lines).TrimEnd();

    private int Top => Math.Max(0, _lines.Count - rows);

    public void Write(string output)
    {
        foreach (Rune rune in output.EnumerateRunes())
        {
            if (rune.Value == '\e' || _sequence.Length > 0)
            {
                Escape((char)rune.Value);
            }
            else
            {
                Put(rune);
            }
        }
    }

    private void Put(Rune rune)
    {
        int width = rune.Value is (>= 0x4E00 and <= 0x9FFF) or >= 0x1F300 ? 2 : 1;
        if (rune.Value is '\r' or '\n')
        {
            MoveTo(Row + (rune.Value == '\n' ? 1 : 0), rune.Value == '\r' ? 0 : Column);
        }
        else if (Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark)
        {
            _lines[Row][Column - 1] += rune;
        }
        else if (!Rune.IsControl(rune))
        {
            if (Column + width > columns)
            {
                MoveTo(_wraps ? Row + 1 : Row, _wraps ? 0 : columns - width);
            }

            _lines[Row][Column + width - 1] = "";
            _lines[Row][Column] = rune.ToString();
            Column += width;
        }
    }

    private void Escape(char unit)
    {
        string sequence = _sequence.Append(unit).ToString();
        if (sequence is "\e" or "\e[" || (sequence.Length > 2 && !char.IsLetter(unit)))
        {
            return;
        }

        _sequence.Clear();
        int count = sequence.Length > 3 && int.TryParse(sequence[2..^1], out int given) ? given : 1;
        switch (sequence[1..])
        {
            case [.., 'A']:
                MoveTo(Math.Max(Top, Row - count), Column);
                break;
            case [.., 'C']:
                MoveTo(Row, Column + count);
                break;
            case "[H":
                MoveTo(Top, 0);
                break;
            case [.., 'J' or 'K']:
                Array.Clear(_lines[Row], Column, columns - Column);
                _lines.Skip(unit == 'J' ? Row + 1 : _lines.Count).ToList().ForEach(Array.Clear);
                break;
            case "[?7h" or "[?7l":
                _wraps = unit == 'h';
                break;
            case "[?2004h" or "[?2004l":
                MarksPastes = unit == 'h';
                Prompts += MarksPastes ? 1 : 0;
                break;
        }
    }

    private void MoveTo(int row, int column)
    {
        (Row, Column) = (row, Math.Min(column, columns - 1));
        if (Row == _lines.Count)
        {
            _lines.Add(new string[columns]);
        }
    }
}
