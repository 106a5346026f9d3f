using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace HeapLang.Formats;

/// <summary>
/// Sequences as programs print them: <c>[3, 1, 2]</c>, <c>(3, 1, 2)</c>, <c>{3, 1, 2}</c>, <c>array([3, 1, 2])</c>,
/// <c>c(3L, 1L, 2L)</c>, R's <c>[1] 3 1 2</c> and the OEIS's <c>A000045 ,0,1,1,2,</c>.
/// </summary>
internal sealed partial class PrintedSequence(InputText input)
{
    private static readonly SearchValues<char> Brackets = SearchValues.Create("[](){}");
    private static readonly SearchValues<char> CellEnds = SearchValues.Create(", \t\n");

    private readonly NumberReader _numbers = new(input, '.');
    private long _cells;

    /// <summary>Whether a whole file is one printed sequence, or several.</summary>
    public static bool Resembles(ReadOnlySpan<char> text) =>
        RStart().IsMatch(text) || OeisStart().IsMatch(text) || Cited().IsMatch(text)
        || (Opening().IsMatch(text) && !IsAccounts(text));

    /// <summary>Whether a line holds a sequence with brackets or a name around it.</summary>
    public static bool IsWrapped(ReadOnlySpan<char> line) =>
        !char.IsAsciiDigit(line[0]) && (OeisStart().IsMatch(line) || (Opening().IsMatch(line) && !IsAccounts(line)));

    /// <summary>The text within the outermost brackets.</summary>
    public static ReadOnlySpan<char> Inside(InputText input, ReadOnlySpan<char> text)
    {
        int start = FirstMatch(Opening(), text).Length;
        (int end, int length) = FirstMatch(Closing(), text[start..]);
        int opened = CountBrackets(text[..start]) - (text[..start].Contains("Out[", StringComparison.Ordinal) ? 2 : 0);
        return length > 0 && CountBrackets(text[(start + end)..]) >= opened
            ? text.Slice(start, end)
            : throw input.Error(
                input.OffsetOf(text) + text.TrimEnd().Length, "the sequence does not end with its closing bracket");
    }

    /// <summary>Reads the one sequence in a slice of the text.</summary>
    public NumberList Read(ReadOnlySpan<char> text)
    {
        if (FirstMatch(RStart(), text).Length is > 0 and int heading)
        {
            ReadNumberedLines(input.OffsetOf(text) + text[..heading].LastIndexOf('['));
        }
        else if (FirstMatch(OeisStart(), text).Length is int name && (name > 0 || Cited().IsMatch(text)))
        {
            ReadTerms(text[name..]);
        }
        else
        {
            ReadCells(Inside(input, text));
        }

        return _numbers.Finish();
    }

    private static (int Index, int Length) FirstMatch(Regex pattern, ReadOnlySpan<char> text)
    {
        Regex.ValueMatchEnumerator matches = pattern.EnumerateMatches(text);
        return matches.MoveNext() ? (matches.Current.Index, matches.Current.Length) : (0, 0);
    }

    private static int CountBrackets(ReadOnlySpan<char> text) => text.Count('[') + text.Count(']')
        + text.Count('(') + text.Count(')') + text.Count('{') + text.Count('}');

    // "(24.50)" above or beside other numbers is a negative amount. Among brackets alone, "(1,5)" is a pair.
    private static bool IsAccounts(ReadOnlySpan<char> text)
    {
        var words = new Words(text);
        ReadOnlySpan<char> first = words.Next().TrimEnd(",;");
        return NumberText.IsNumber(first) && (first.Contains('.') || words.Rest is [not '(', ..]);
    }

    private static bool IsCutMark(ReadOnlySpan<char> cell) => cell is "..." or "…" || cell.StartsWith("<<");

    // Each line starts with the position of its first element.
    private void ReadNumberedLines(int start)
    {
        foreach (ReadOnlySpan<char> line in new Lines(input, start))
        {
            var words = new Words(line);
            if (words.Next() is var mark && !mark.SequenceEqual($"[{_cells + 1}]"))
            {
                throw line.Contains("max.print", StringComparison.Ordinal) ? CutShort(line)
                    : mark is "[1]" ? input.Error(
                        line, "a second sequence starts here", "keep each in a file of its own")
                    : input.Error(line, $"expected the position [{_cells + 1}], but found {Wording.Quote(mark)}");
            }

            ReadCells(words.Rest);
        }
    }

    private void ReadTerms(ReadOnlySpan<char> terms)
    {
        if (terms.IndexOf("\nA") is >= 0 and int next)
        {
            throw Several(terms[(next + 1)..]);
        }

        terms = Words.Trim(terms);
        ReadCells(terms.EndsWith("...") ? terms[..^3] : terms);
    }

    private void ReadCells(ReadOnlySpan<char> text)
    {
        bool afterComma = true;
        for (text = Words.Trim(text); !text.IsEmpty; text = text.TrimStart())
        {
            input.Poll();
            int length = text.IndexOfAny(CellEnds) is >= 0 and int end ? end : text.Length;
            if (length > 0 || afterComma)
            {
                Add(text[..length]);
            }

            afterComma = length == 0;
            text = text[Math.Max(1, length)..];
        }
    }

    private void Add(ReadOnlySpan<char> cell)
    {
        int offset = input.OffsetOf(cell);
        if (_numbers.TryAddPlain(cell, offset))
        {
            _cells++;
        }
        else if (Run().IsMatch(cell))
        {
            AddRun(cell, offset);
        }
        else if (cell is not "\\")
        {
            string number = Typed().Replace(cell.ToString(), "$1").Replace("*^", "e", StringComparison.Ordinal);
            _numbers.Add(
                IsCutMark(cell) ? throw CutShort(cell)
                    : number.AsSpan().ContainsAny(Brackets) ? throw Several(cell)
                    : number,
                offset);
            _cells++;
        }
    }

    // R's dput writes 3, 4, 5 as 3:5.
    private void AddRun(ReadOnlySpan<char> run, int offset)
    {
        long first = long.Parse(run[..run.IndexOf(':')], CultureInfo.InvariantCulture);
        long last = long.Parse(run[(run.IndexOf(':') + 1)..], CultureInfo.InvariantCulture);
        if (Math.Abs(last - first) >= InputLimits.Numbers)
        {
            throw input.OverLimit(offset, InputLimits.Numbers, "numbers");
        }

        for (long step = 0; step <= Math.Abs(last - first); step++, _cells++)
        {
            _numbers.Add(first + (step * Math.Sign(last - first)), offset);
        }
    }

    private InputException CutShort(ReadOnlySpan<char> mark) => input.Error(
        mark, "the program that printed this sequence left out a part of it", "let it write all the numbers to a file");

    private InputException Several(ReadOnlySpan<char> place) =>
        input.Error(place, "the file holds several sequences", "read them with read_sequences");

    // What may stand before the bracket: a name that is given the value, a prompt, and calls such as np.array( or c(.
    [GeneratedRegex(@"\A\s*(Out\[\d+\][:=]\s*|[\p{L}_][\w.]*\s*(=|<-|:=)\s*)?"
        + @"((np\.|numpy\.)?(array|tensor|vector|list|tuple|Permutation)\(\s*[\[(]|c\(|List\[|[\[({])")]
    private static partial Regex Opening();

    [GeneratedRegex(@"[\])}](,\s*(shape=\(\d+,\)|dtype=[\w.']+))*\)?[;\s]*\z", RegexOptions.RightToLeft)]
    private static partial Regex Closing();

    [GeneratedRegex(@"\A\s*(Time Series:\s*((Start|End|Frequency) = .*\s*)+)?\[1\][ \t]+(?=\S)")]
    private static partial Regex RStart();

    [GeneratedRegex(@"\A\s*(?>#.*\s*)*A\d{6}[ \t]*[ :=][ \t]*,?(?=[ \t]*-?\d+,)")]
    private static partial Regex OeisStart();

    // The first terms of an endless sequence, as the OEIS cites them.
    [GeneratedRegex(@"\A\s*(?>-?\d+,\s*){2,1000}\.\.\.\s*\z")]
    private static partial Regex Cited();

    [GeneratedRegex("^-?[0-9]{1,15}:-?[0-9]{1,15}$")]
    private static partial Regex Run();

    // np.int64(3), '3', R's 3L, and Mathematica's 1.5`20.
    [GeneratedRegex("""^(?:np\.\w+\((?<1>[^()]*)\)|'(?<1>.*)'|"(?<1>.*)"|(?<1>-?\d+)L|(?<1>[-\d.]+)`[\d.]*)$""")]
    private static partial Regex Typed();
}
