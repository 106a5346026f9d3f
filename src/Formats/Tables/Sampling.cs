namespace HeapLang.Formats;

/// <summary>The first records of a table, before its separator is known. A quoted cell may span lines.</summary>
internal sealed class Sampling
{
    private const int DataRecords = 200;
    private const int MostRecords = 2000;
    private const int MostCharacters = 1 << 18;

    // Enough to get past a header, however long it is.
    private const int RecordsPastTheLimit = 4;

    // So many records of text could outvote the table below them.
    private const int ManyTitles = 30;

    public Sampling(InputText input, int start)
    {
        string text = input.Text;
        List<(string Text, int Offset)> records = [];
        (int firstData, int overLimit) = (-1, 0);
        End = start;
        while (End < text.Length && overLimit < RecordsPastTheLimit
            && records.Count < (firstData < 0 ? MostRecords : firstData + DataRecords))
        {
            input.Poll();
            int offset = End;
            End = EndOfRecord(text, offset);
            ReadOnlySpan<char> record = text.AsSpan(offset..End).Trim("\n ");
            if (!Words.Trim(record).IsEmpty && !IsComment(record))
            {
                firstData = firstData < 0 && HoldsNumber(record) ? records.Count : firstData;
                overLimit += End - start > MostCharacters ? 1 : 0;
                records.Add((record.ToString(), offset));
            }
        }

        int titles = firstData > ManyTitles ? firstData - 1 : 0;
        Records = [.. records.Skip(titles).Select(record => record.Text)];
        Start = titles == 0 ? start : records[titles].Offset;
    }

    /// <summary>The records that are neither blank nor comments, nor part of a long run of titles.</summary>
    public List<string> Records { get; }

    /// <summary>Where <see cref="Records"/> start in the text.</summary>
    public int Start { get; }

    public int End { get; }

    // A record such as #12,5 may be data.
    private static bool IsComment(ReadOnlySpan<char> record) => record is ['#' or '%', .. var rest]
        && (rest is [] or [' ' or '#' or '%', ..] || !rest.ContainsAny(Separators.Candidates));

    private static bool HoldsNumber(ReadOnlySpan<char> record)
    {
        foreach (Range cell in record.SplitAny(Separators.Candidates))
        {
            if (NumberText.IsNumber(new Words(record[cell].Trim("\" ")).Next()))
            {
                return true;
            }
        }

        return false;
    }

    // A line goes on if it ends inside a quote that opens a cell and that a later line closes, at the end of a cell.
    private static int EndOfRecord(string text, int start)
    {
        int EndOfLine(int from) => text.IndexOf('\n', from) is >= 0 and int end ? end + 1 : text.Length;
        bool IsBorder(int offset) => offset < start || offset >= text.Length || text[offset] == '\n'
            || Separators.Candidates.Contains(text[offset], StringComparison.Ordinal);
        int lineEnd = EndOfLine(start);
        for (int next = start; text.IndexOf('"', next, lineEnd - next) is >= 0 and int opening;)
        {
            next = opening + 1;
            if (IsBorder(opening - 1) && ClosingQuote(text, next) is >= 0 and int closing && IsBorder(closing + 1))
            {
                next = closing + 1;
                lineEnd = next < lineEnd ? lineEnd : EndOfLine(next);
            }
        }

        return lineEnd;
    }

    private static int ClosingQuote(string text, int from)
    {
        int quote = text.IndexOf('"', from);
        while (quote >= 0 && text.AsSpan(quote).StartsWith("\"\""))
        {
            quote = text.IndexOf('"', quote + 2);
        }

        return quote;
    }
}
