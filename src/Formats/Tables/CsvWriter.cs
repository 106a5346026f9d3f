namespace HeapLang.Formats;

/// <summary>Writes CSV or TSV in which text stays text, in a spreadsheet too.</summary>
internal sealed class CsvWriter(TextWriter output, FileFormat format)
{
    private readonly char _separator = format == FileFormat.Tsv ? '\t' : ',';

    /// <summary>Text as a cell: guarded against being run as a formula, and quoted unless it is a plain word.</summary>
    public static string Text(string text)
    {
        string guarded = Cells.Guard(text);
        return Words.IsPlain(guarded) ? guarded : $"\"{Cells.DoubleQuotes(guarded)}\"";
    }

    /// <summary>Writes cells that are numbers, or that <see cref="Text"/> has made.</summary>
    public void Row(params IEnumerable<string> cells) => output.WriteLine(string.Join(_separator, cells));
}
