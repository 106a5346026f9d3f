namespace HeapLang.Formats;

/// <summary>
/// Where a list of numbers starts, and whether its commas and spaces part numbers or stand within them.
/// </summary>
internal sealed class ListLayout
{
    private const int SampledLines = 1000;
    private const int LongestLine = 4096;

    private readonly InputText _input;
    private readonly List<string> _lines = [];
    private bool _hasHeading;

    public ListLayout(InputText input, int? start = null)
    {
        _input = input;
        ReadOptions options = input.Options;
        Separator = options.Separator is ' ' or '\t' ? null : options.Separator;
        Start = start ?? SkipHeadings();
        Sample();
        IsOneToALine = _lines.Count == SampledLines && !_lines.Exists(line => line.AsSpan().ContainsAny(" \t,;"));
        HasSemicolons = _lines.Exists(line => line.Contains(';', StringComparison.Ordinal));
        bool optionsKeepCommas =
            options.DecimalMark == ',' || options.ThousandsMark is ',' or '.' || options.Separator is not null;
        CommasAreInNumbers = options.Separator != ',' && (optionsKeepCommas || FindCommasInNumbers());
        SpacesAreInNumbers = options.ThousandsMark == ' ' || (options.Separator != ' ' && FindSpacesInNumbers());
        DecimalMark = CommasAreInNumbers || HasSemicolons ? null : '.';
    }

    public int Start { get; }

    public char? Separator { get; }

    /// <summary>Whether so many lines hold one number that a later line with more is suspect.</summary>
    public bool IsOneToALine { get; }

    public bool HasSemicolons { get; }

    public bool CommasAreInNumbers { get; }

    public bool SpacesAreInNumbers { get; }

    public char? DecimalMark { get; }

    /// <summary>The first lines of numbers, without comments. A very long line is cut.</summary>
    public IReadOnlyList<string> FirstLines => _lines;

    /// <summary>The number of columns, if the lines may be a table and not one wrapped list.</summary>
    public int? CountColumns()
    {
        ReadOnlySpan<char> above = _input.Text.AsSpan(0, Start).TrimEnd();
        above = above[(above.LastIndexOf('\n') + 1)..].TrimStart("# ");
        IEnumerable<string> lines = CommasAreInNumbers ? _lines.Select(line => line.Replace(',', '.')) : _lines;
        return Grid.ColumnCount([.. lines], above.ToString());
    }

    private static bool IsComment(ReadOnlySpan<char> line) => line[0] == '#' && !Cells.IsSpreadsheetError(line);

    private static string[] WordsOf(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static bool IsHeading(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> first = new Words(line.TrimStart(",;\"")).Next();
        first = first.IndexOfAny(',', ';', '"') is >= 0 and int end ? first[..end] : first;
        return !first.IsEmpty && first[0] is not ('[' or '(' or '{') && !Cells.LooksLikeData(first);
    }

    private static bool EndsWithNumbers(string line) =>
        line.Split([' ', '\t', ',', ';'], StringSplitOptions.RemoveEmptyEntries) is { Length: > 3 } words
        && words[^3..].All(word => NumberText.IsNumber(word));

    private int SkipHeadings()
    {
        List<int> headings = [];
        bool isDoubtful = false;
        foreach (ReadOnlySpan<char> line in new Lines(_input))
        {
            if (IsComment(line) || line.Trim(",; ").IsEmpty)
            {
                continue;
            }

            bool? stated = _input.Options.HasHeader is { } hasHeader ? hasHeader && headings.Count == 0 : null;
            if (!(stated ?? IsHeading(line)))
            {
                _hasHeading = headings.Count > 0;
                _input.File.PassOver(headings.Count, "line of titles", "lines of titles");
                if (isDoubtful)
                {
                    _input.Warn(headings[^1], "the text up to this line was read as a heading", "settle it with skip:");
                }

                return _input.OffsetOf(line);
            }

            if (stated is null && EndsWithNumbers(line.ToString()))
            {
                throw _input.Error(line, "this line starts with text, but goes on with numbers that may be data",
                    "take the text out, or put # before a line that is only a title");
            }

            isDoubtful |= stated is null && (headings.Count > 0 || line.ContainsAnyInRange('0', '9'));
            headings.Add(_input.OffsetOf(line));
        }

        // Text with no numbers after it is no heading, and is refused where it stands.
        return _input.Options.HasHeader == true || headings.Count == 0 ? _input.Text.Length : headings[0];
    }

    private void Sample()
    {
        foreach (ReadOnlySpan<char> line in new Lines(_input, Start))
        {
            ReadOnlySpan<char> kept = line.Length > LongestLine ? line[..LongestLine] : line;
            kept = kept.IndexOf('#') is >= 0 and int comment ? kept[..comment].TrimEnd() : kept;
            if (!kept.IsEmpty)
            {
                _lines.Add(kept.ToString());
            }

            if (_lines.Count == SampledLines)
            {
                return;
            }
        }
    }

    private bool FindCommasInNumbers()
    {
        string[] words = [.. _lines
            .Select(line => line.Replace(';', ' ').Replace(", ", " ", StringComparison.Ordinal))
            .SelectMany(WordsOf)];
        string[] withCommas = Array.FindAll(words, word => word.Contains(',', StringComparison.Ordinal));
        if (withCommas.Length == 0)
        {
            // Among so many numbers that stand alone, a later "1,234" is one number too.
            return IsOneToALine;
        }

        if (words.Length == 1
            || !Array.TrueForAll(withCommas, word => !word.EndsWith(',') && NumberText.IsNumber(word.Trim('"'))))
        {
            return false;
        }

        const string Hint = "pass separator: \",\" for several, or else decimal: \",\" or thousands: \",\"";
        bool isOneColumn = _hasHeading && words.Length == _lines.Count;
        bool isSettled = HasSemicolons || isOneColumn || withCommas[0].StartsWith('"');
        return isSettled ? true : throw Doubt(withCommas[0], Hint);
    }

    private bool FindSpacesInNumbers()
    {
        string[] cells = [.. _lines.SelectMany(line => line.Split(';', StringSplitOptions.TrimEntries))];
        string[] withSpaces = Array.FindAll(cells, cell => cell.Contains(' ', StringComparison.Ordinal));
        if (cells.Length < 2 || withSpaces.Length == 0
            || !Array.TrueForAll(withSpaces, cell => WordsOf(cell).Length <= 4 && NumberText.IsNumber(cell)))
        {
            return false;
        }

        return HasSemicolons || _hasHeading
            ? true
            : throw Doubt(withSpaces[0], "pass separator: \" \" for several, or thousands: \" \" for one");
    }

    private InputException Doubt(string cell, string hint) => _input.Ask(
        _input.Text.IndexOf(cell, Start, StringComparison.Ordinal),
        $"{Wording.Quote(cell)} may be one number or several", hint);
}
