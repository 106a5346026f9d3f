using System.Text.RegularExpressions;

namespace HeapLang.Formats;

/// <summary>A spreadsheet often ends with a row of totals, which would pass for more data.</summary>
internal static partial class Footer
{
    /// <summary>Where the data of a table ends.</summary>
    /// <param name="table">The table.</param>
    /// <param name="start">Where its data starts.</param>
    /// <param name="mayBeTotal">Whether a last row that starts with a word such as Total can be no data.</param>
    public static int EndOfData(Table table, int start, Func<TableRows, bool> mayBeTotal)
    {
        InputText input = table.Input;
        ReadOnlySpan<char> rows = input.Text.AsSpan().TrimEnd("\n\t ,;|");
        int lastRow = rows.LastIndexOf('\n') + 1;
        bool isFooter = input.Options.HasFooter == true;
        if (input.Options.HasFooter is null && lastRow > start && TotalRow().IsMatch(input.Text.AsSpan(lastRow)))
        {
            using TableRows last = table.RowsFrom(lastRow);
            isFooter = last.MoveNext() && mayBeTotal(last);
            if (isFooter)
            {
                input.Warn(lastRow, "the last row was left out as a total", "pass footer: true or footer: false");
            }
        }

        input.File.PassOver(isFooter ? 1 : 0, "row at the end");
        return isFooter ? lastRow : input.Text.Length;
    }

    [GeneratedRegex("""^[\s,;|"]*((grand )?totals?|sum|mean|average|summe|gesamt|totale|totaal):?[\s,;|"]+[^\s,;|"]""",
        RegexOptions.IgnoreCase)]
    private static partial Regex TotalRow();
}
