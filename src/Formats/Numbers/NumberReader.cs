using System.Globalization;
using System.Numerics;

namespace HeapLang.Formats;

/// <summary>
/// Reads the cells of one sequence, which must agree on the decimal mark. A cell such as 1,234 fits both marks, so it
/// waits, as a whole number, until another cell, an option or the kind of file settles it.
/// </summary>
internal sealed class NumberReader(InputText input, char? decimalMark = null)
{
    private const int BytesPerNumber = 32;
    private const int CheckedEvery = 16_384;
    private const string MarkHint = "say which mark is the decimal one, with decimal: \".\" or decimal: \",\"";

    private readonly NumberList _numbers = new();
    private readonly SkippedCells _skipped = new(input);
    private readonly RoundingCheck _rounding = new();
    private readonly List<(int Position, char Mark)> _waiting = [];
    private char? _decimalMark = input.Options.DecimalMark ?? Other(input.Options.ThousandsMark)
        ?? (input.File.IsWorkbook ? '.' : decimalMark);
    private (string Text, int Offset) _firstWaiting;
    private char _unit = ' ';

    /// <summary>Adds a cell, or tells why it is no number. The offset places any doubt that arises later.</summary>
    public (string Cause, string? Hint)? TryAdd(ReadOnlySpan<char> cell, int offset) =>
        TryAddPlain(cell, offset) ? null : TryAddAny(cell, offset);

    public bool TryAddPlain(ReadOnlySpan<char> cell, int offset) =>
        PlainNumber.AtStartOf(cell, _decimalMark) is var number && number.Length == cell.Length
            && Add(number, cell, offset);

    public void Add(long whole, int offset)
    {
        _numbers.Add(whole);
        Counted(offset);
    }

    /// <summary>
    /// Adds the plain number that starts a text, if a blank or a line end follows. Gives its length, or 0.
    /// </summary>
    public int AddFirstWord(ReadOnlySpan<char> text, int offset)
    {
        var number = PlainNumber.AtStartOf(text, _decimalMark);
        return text[number.Length..] is ['\n' or ' ', ..] && Add(number, text, offset) ? number.Length : 0;
    }

    public void Add(ReadOnlySpan<char> cell, int offset)
    {
        if (TryAdd(cell, offset) is var (cause, hint))
        {
            throw input.Error(offset, cause, hint);
        }
    }

    /// <summary>Settles the waiting cells. The separator of a table is a clue, and a list has none.</summary>
    public NumberList Finish(char? separator = null)
    {
        if (_waiting.Count > 0)
        {
            char mark = _decimalMark ?? Settle(separator);
            foreach ((int position, _) in _waiting.Where(cell => cell.Mark == mark))
            {
                _numbers.MakeReal();
                _numbers.Reals[position] /= 1000;
            }
        }

        _rounding.Check(input);
        _skipped.Check(_numbers.Count);
        return _numbers;
    }

    private static char? Other(char? mark) => mark switch { '.' => ',', ',' => '.', _ => null };

    private bool Add(PlainNumber number, ReadOnlySpan<char> text, int offset)
    {
        if (number.IsWhole)
        {
            _numbers.Add(number.Digits);
        }
        else if (number.IsShortReal)
        {
            _numbers.Add(number.Real);
        }
        else if (number.IsLongReal && _decimalMark == '.')
        {
            _numbers.Add(double.Parse(text[..number.Length], CultureInfo.InvariantCulture));
        }
        else
        {
            return false;
        }

        Counted(offset);
        return true;
    }

    private (string, string?)? TryAddAny(ReadOnlySpan<char> cell, int offset)
    {
        if (cell.Length > InputLimits.Digits)
        {
            throw input.OverLimit(offset, InputLimits.Digits, "digits in a number");
        }

        input.Poll();
        if (Interpret(cell, offset) is not { } plain)
        {
            if (!input.Options.SkipsMissing || NumberText.IsNumber(cell))
            {
                return Refusal(cell);
            }

            _skipped.Add(cell, offset);
            return null;
        }

        char unit = NumberText.UnitOf(cell);
        _unit = _unit == ' ' ? unit : _unit;
        if (unit != ' ' && unit != _unit)
        {
            return ($"{Wording.Quote(cell)} is in {unit}, but an earlier number is in {_unit}", null);
        }

        bool isInRange = TryAddNormalized(plain, offset);
        Counted(offset);
        return isInRange ? null : ($"{Wording.Quote(cell)} is beyond the range of a real number", null);
    }

    // Gives the cell in plain form, and learns what it can about the decimal mark.
    private string? Interpret(ReadOnlySpan<char> cell, int offset)
    {
        if (_decimalMark is char known)
        {
            return NumberText.Normalize(cell, known);
        }

        string? withPoint = NumberText.Normalize(cell, '.');
        string? withComma = NumberText.Normalize(cell, ',');
        if (withPoint == withComma)
        {
            return withPoint;
        }

        if (withPoint is null || withComma is null)
        {
            _decimalMark = withPoint is null ? ',' : '.';
            return withPoint ?? withComma;
        }

        char mark = cell.Contains(',') ? ',' : '.';
        _firstWaiting = _waiting.Count == 0 ? (cell.ToString(), offset) : _firstWaiting;
        _waiting.Add((_numbers.Count, mark));
        return mark == ',' ? withPoint : withComma;
    }

    private bool TryAddNormalized(string plain, int offset)
    {
        if (!plain.AsSpan().ContainsAny('.', 'e'))
        {
            _numbers.Add(BigInteger.Parse(plain, CultureInfo.InvariantCulture));
            return true;
        }

        double real = double.Parse(plain, CultureInfo.InvariantCulture);
        _numbers.Add(real);
        _rounding.NoteReal(offset, plain, real);
        return double.IsFinite(real);
    }

    private (string, string?) Refusal(ReadOnlySpan<char> cell)
    {
        if (NumberText.IsNumber(cell))
        {
            string mark = _decimalMark == '.' ? "point" : "comma";
            return ($"{Wording.Quote(cell)} does not fit the decimal {mark} of the other numbers", MarkHint);
        }

        // Leaving out a cell such as "5 kg" or "1/2" would lose a value.
        string hint = SkippedCells.MayHoldValue(cell)
            ? "write it as a plain number, such as 1234.5"
            : "missing: \"skip\" leaves out gaps and text";
        return (
            cell.IsEmpty ? "a number is missing here" : $"{Wording.Quote(cell)} is not a number",
            _numbers.Count == 0 && !cell.IsEmpty && !Cells.MarksGap(cell)
                ? $"{hint}; if this line is a title, skip: passes over it"
                : hint);
    }

    // A mark in every cell is a fixed number of decimals, and one in the large cells alone parts thousands.
    // That clue is followed only when the table's separator, which differs from the decimal mark, agrees with it.
    private char Settle(char? separator)
    {
        char mark = _waiting[0].Mark;
        bool isUniform = _waiting.TrueForAll(cell => cell.Mark == mark);
        if (isUniform && mark == '.' && separator != ';')
        {
            return '.';
        }

        char likely = _waiting.Count == _numbers.Count ? mark : Other(mark)!.Value;
        (string text, int offset) = _firstWaiting;
        string subject = $"in {Wording.Quote(text)} the \"{mark}\"";
        if (!isUniform || separator != (likely == ',' ? ';' : ','))
        {
            throw input.Ask(offset, $"{subject} may mark decimals or thousands", MarkHint);
        }

        input.Warn(offset, $"{subject} was read as marking {(likely == mark ? "decimals" : "thousands")}", MarkHint);
        return likely;
    }

    private void Counted(int offset)
    {
        if (_numbers.Count % CheckedEvery == 0)
        {
            CheckSize(offset);
        }
    }

    private void CheckSize(int offset)
    {
        input.File.Budget.Check();
        input.File.Afford((2L * input.Text.Length) + ((long)_numbers.Count * BytesPerNumber));
        if (_numbers.Count > InputLimits.Numbers)
        {
            throw input.OverLimit(offset, InputLimits.Numbers, "numbers");
        }

        // The first numbers tell roughly how many there are, which spares the list from growing step by step.
        long expected = (long)(1.1 * CheckedEvery * input.Text.Length / Math.Max(1, offset));
        if (_numbers.Count == CheckedEvery && expected <= InputLimits.Numbers)
        {
            _numbers.MakeRoom((int)Math.Min(expected, input.File.Budget.FreeMemory / BytesPerNumber));
        }
    }
}
