using Sylvan.Data.Csv;

namespace HeapLang.Formats;

/// <summary>
/// Walks the rows of a table that are not empty. A space as the separator stands for any run of blanks.
/// </summary>
internal sealed class TableRows : IDisposable
{
    private readonly InputText _input;
    private readonly char _separator;
    private readonly int _end;
    private readonly CsvDataReader? _csv;
    private readonly bool _hasQuotes;
    private readonly List<(int Start, int Length)> _words = [];
    private int _next;
    private (int Column, int Offset) _found;
    private bool _rowHasQuotes;

    public TableRows(InputText input, char separator, int start, int end)
    {
        (_input, _separator, _next, _end) = (input, separator, start, end);
        if (separator != ' ' && input.Text.AsSpan(start..end).TrimStart('\n') is { IsEmpty: false } text)
        {
            _hasQuotes = text.Contains('"');
            _csv = CsvDataReader.Create(
                new SliceReader(input.Text.AsMemory((end - text.Length)..end)), new CsvDataReaderOptions
                {
                    HasHeaders = false,
                    Delimiter = separator,
                    Comment = '\0',

                    // The styles differ only over quotes, and the standard one is the quicker.
                    CsvStyle = _hasQuotes ? CsvStyle.Lax : CsvStyle.Standard,
                    MaxBufferSize = (2 * text.Length) + (1 << 16),
                });
        }
    }

    /// <summary>Where the current row starts in the text.</summary>
    public int Offset { get; private set; }

    /// <summary>Where the next row may start.</summary>
    public int End => _next;

    /// <summary>Whether the cells are followed by attributes in braces, as NetworkX writes them.</summary>
    public bool HasAttributes { get; private set; }

    /// <summary>The current row as it is written.</summary>
    public ReadOnlySpan<char> Raw => Words.Trim(_input.Text.AsSpan(Offset.._next));

    /// <summary>The number of cells, up to the last one that is filled.</summary>
    public int Count { get; private set; }

    /// <summary>
    /// A row such as <c>#12,5</c> is data, and so is a spreadsheet's <c>#N/A</c>. Most rows are settled by their first
    /// character, which is neither a blank nor a mark.
    /// </summary>
    public bool IsComment => _input.Text[Offset] is <= '%' or > '~' && Raw is ['#' or '%', .. var rest]
        && !Cells.IsSpreadsheetError(this[0]) && (_csv is null || Count == 1 || rest is [] or [' ' or '#' or '%', ..]);

    /// <summary>A cell without its quotes or the blanks around it; empty past the end of the row.</summary>
    public ReadOnlySpan<char> this[int column] => Words.Trim(Exact(column)) switch
    {
        ['"', .. var inner, '"'] => Words.Trim(inner),
        var cell => cell,
    };

    /// <summary>A cell with its blanks, if it was in quotes, as a label keeps them.</summary>
    public ReadOnlySpan<char> Label(int column) => _csv is null || IsQuoted(column) ? Exact(column) : this[column];

    public bool IsQuoted(int column) =>
        (_csv is null || _rowHasQuotes) && Holds(column) && _input.Text.AsSpan(OffsetOf(column)).StartsWith('"');

    /// <summary>Whether the row has this cell, even if it is empty.</summary>
    public bool Holds(int column) => column < (_csv?.RowFieldCount ?? Count);

    /// <summary>Where a cell starts in the text.</summary>
    public int OffsetOf(int column)
    {
        if (_csv is null)
        {
            return column < _words.Count ? _words[column].Start : _input.OffsetOf(Raw) + Raw.Length;
        }

        // The search goes on from the cell last asked for, so that a long row is walked once.
        (int reached, int offset) = _found.Offset > Offset && _found.Column <= column ? _found : (0, Offset);
        bool quoted = false;
        for (; reached < column && offset < _next && (quoted || _input.Text[offset] != '\n'); offset++)
        {
            quoted ^= _input.Text[offset] == '"';
            reached += !quoted && _input.Text[offset] == _separator ? 1 : 0;
        }

        _found = (reached, offset < _next ? offset : 0);
        return offset;
    }

    public bool MoveNext()
    {
        while (_csv is null ? ReadWords() : ReadRecord(_csv))
        {
            _input.Poll();

            // A lone pair of quotes is how a table of one column writes a gap.
            if (Count > 0 || Raw is "\"\"")
            {
                return true;
            }
        }

        return false;
    }

    public void Dispose() => _csv?.Dispose();

    // The library undoes doubled quotes in one buffer, which the next cell would overwrite.
    private ReadOnlySpan<char> Exact(int column) =>
        _csv is not null && column >= _csv.RowFieldCount ? []
        : _csv is not null ? (_rowHasQuotes ? _csv.GetFieldSpan(column).ToString() : _csv.GetFieldSpan(column))
        : column < _words.Count ? QuotedText.Read(_input.Text.AsSpan(_words[column].Start, _words[column].Length))
        : [];

    private bool ReadWords()
    {
        Offset = _next;
        ReadOnlySpan<char> rest = _input.Text.AsSpan(Offset.._end);
        _next += rest.IndexOf('\n') is >= 0 and int end ? end + 1 : rest.Length;
        _words.Clear();
        var words = new Words(rest[..(_next - Offset)]);
        ReadOnlySpan<char> word;
        while (!(word = words.NextQuoted()).IsEmpty && (_words.Count == 0 || !EndsRow(word)))
        {
            _words.Add((_input.OffsetOf(word), word.Length));
        }

        HasAttributes = word.StartsWith('{');
        Count = _words.Count;
        return !rest.IsEmpty;
    }

    // A comment may follow the cells, and so may the attributes that networkx writes.
    private static bool EndsRow(ReadOnlySpan<char> word) =>
        word is "{}" or ['{', '\'' or '"', ..] || (word[0] == '#' && !Cells.IsSpreadsheetError(word));

    private bool ReadRecord(CsvDataReader csv)
    {
        if (!csv.Read())
        {
            return false;
        }

        ReadOnlySpan<char> record = csv.GetRawRecordSpan().Trim('\n');
        Offset = _next;
        while (Offset < _end && _input.Text[Offset] == '\n')
        {
            Offset++;
        }

        _next = Math.Min(_end, Offset + record.Length);
        if (_hasQuotes && record.Contains('\n') && _end == _input.Text.Length && !QuotesPairUp(record))
        {
            throw _input.Error(Offset + record.IndexOf('"'), "a quote in this row is not closed");
        }

        _rowHasQuotes = _hasQuotes && record.Contains('"');
        Count = csv.RowFieldCount;
        bool endsFilled = record is [.., > '"' and <= '~' and var last] && last != _separator;
        while (!endsFilled && Count > 0 && Words.Trim(csv.GetFieldSpan(Count - 1)).IsEmpty)
        {
            Count--;
        }

        return true;
    }

    // A stray quote would swallow the rows after it in silence.
    private bool QuotesPairUp(ReadOnlySpan<char> record)
    {
        bool quoted = false;
        for (int index = 0; index < record.Length; index++)
        {
            quoted ^= record[index] == '"';
            if (record[index..] is ['"', var after, ..] && !quoted && after != '"' && after != _separator)
            {
                return false;
            }
        }

        return !quoted;
    }

    private sealed class SliceReader(ReadOnlyMemory<char> text) : TextReader
    {
        private ReadOnlyMemory<char> _rest = text;

        public override int Read(char[] buffer, int index, int count)
        {
            int taken = Math.Min(count, _rest.Length);
            _rest.Span[..taken].CopyTo(buffer.AsSpan(index));
            _rest = _rest[taken..];
            return taken;
        }
    }
}
