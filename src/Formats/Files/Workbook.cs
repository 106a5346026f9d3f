using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Formats;

/// <summary>
/// Turns one sheet of an Excel workbook into a table of text, with a line for each row, so that a sheet is read by the
/// same rules as CSV. A formula gives the value that was saved with it.
/// </summary>
internal sealed class Workbook(InputFile file, byte[] bytes)
{
    public const char Separator = '\t';

    private readonly StringBuilder _text = new();
    private bool? _hasErrors;

    public static bool Starts(ReadOnlySpan<byte> start) =>
        start is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public string ReadSheet()
    {
        try
        {
            if (bytes[0] == 'P')
            {
                CheckArchive();
            }

            // The library asks for Windows-1252 by name, which .NET knows only once it is told where to look.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader book = ExcelReaderFactory.CreateReader(new WatchedBytes(bytes, file.Budget));
            return file.Options.Sheet is { } choice ? ReadChosen(book, choice) : ReadOnlySheet(book);
        }
        catch (Exception failure)
            when (failure is not (InputException or LimitExceededException or OperationCanceledException))
        {
            // The library lets through whatever a damaged file causes in it.
            throw new InputException(
                file.Name, $"this Excel workbook or zip archive cannot be read: {Wording.Harmless(failure.Message)}")
            {
                Hint = "save the sheet as CSV",
            };
        }
    }

    private void CheckArchive()
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        bool Holds(string part) =>
            archive.Entries.Any(entry => entry.FullName.Contains(part, StringComparison.Ordinal));
        if (!Holds("workbook."))
        {
            (string kind, string hint) = Holds("content.xml") ? ("an OpenDocument file", "save it as .xlsx or CSV")
                : Holds(".npy") ? ("an archive of NumPy arrays (.npz)", "save the data as plain text")
                : ("a zip archive", "unpack it first; only gzip is unpacked as it is read");
            throw new InputException(file.Name, $"the file is not text: it is {kind}") { Hint = hint };
        }

        long unpacked = archive.Entries.Sum(entry => Math.Clamp(entry.Length, 0, int.MaxValue));
        if (unpacked > Math.Min(InputLimits.Bytes, InputLimits.MostUnpacked(bytes.Length)))
        {
            throw new InputException(file.Name, $"the workbook unpacks to {DisplayText.Counted(unpacked, "byte")}")
            {
                Hint = "save the sheet as CSV",
                IsLimit = true,
            };
        }

        // The library keeps all the workbook's texts.
        file.Afford(3 * archive.Entries.Where(entry => entry.Name.StartsWith("sharedStrings", StringComparison.Ordinal))
            .Sum(entry => entry.Length));
    }

    private string ReadChosen(IExcelDataReader book, NameOrNumber choice)
    {
        List<string> names = [];
        do
        {
            names.Add(book.Name);
            if (choice.IndexIn([.. names]) >= 0)
            {
                return Read(book);
            }
        }
        while (book.NextResult());
        throw new InputException(file.Name, $"there is no sheet {choice}")
        {
            Hint = $"the sheets are {Wording.Quote(names)}",
        };
    }

    private string ReadOnlySheet(IExcelDataReader book)
    {
        List<string> filled = [];
        string text = "";
        do
        {
            if (book is { VisibleState: "visible" or null, FieldCount: > 0 })
            {
                filled.Add(book.Name);
                text = filled.Count == 1 ? Read(book) : text;
            }
        }
        while (book.NextResult());
        return filled.Count <= 1 ? text : throw new InputException(
            file.Name, $"several sheets hold data: {Wording.Quote(filled)}")
        {
            Hint = "pass " + string.Join(" or ", filled.Take(4).Select(name => $"sheet: {QuotedText.Write(name)}")),
            IsQuestion = true,
        };
    }

    private string Read(IExcelDataReader sheet)
    {
        file.Note("sheet", Wording.Quote(sheet.Name));
        while (sheet.Read())
        {
            (int written, int start) = (0, _text.Length);
            for (int column = 0; column < sheet.FieldCount; column++)
            {
                if (sheet.GetValue(column) is { } value)
                {
                    _text.Append(Separator, column - written).Append(Spell(value));
                    written = column;
                }
            }

            // The library gives no value for an error such as #N/A, and a row of errors must not pass for empty.
            if (_text.Length == start && FirstStoredCell(sheet) is >= 0 and int stored && (_hasErrors ??= HasErrors()))
            {
                _text.Append(Separator, stored).Append("#N/A");
            }

            _text.Append('\n');
            file.Budget.Check();
            file.CheckSize(_text.Length);
        }

        return _text.ToString();
    }

    private static int FirstStoredCell(IExcelDataReader sheet) =>
        Enumerable.Range(0, sheet.FieldCount).FirstOrDefault(column => sheet.GetNumberFormatIndex(column) >= 0, -1);

    // Only sheets in XML can be searched. In the others, any such row may be one of errors.
    private bool HasErrors()
    {
        using ZipArchive? archive = bytes[0] == 'P' ? new ZipArchive(new WatchedBytes(bytes, file.Budget)) : null;
        return archive?.Entries.Where(entry => entry.FullName.Contains("worksheets/", StringComparison.Ordinal))
            .Any(entry => entry.Name.EndsWith(".bin", StringComparison.Ordinal) || HasErrorCell(entry)) ?? true;
    }

    private static bool HasErrorCell(ZipArchiveEntry sheet)
    {
        using var xml = XmlReader.Create(sheet.Open(), new XmlReaderSettings { CloseInput = true });
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" } && xml["t"] == "e")
            {
                return true;
            }
        }

        return false;
    }

    private string Spell(object value) => value switch
    {
        // Numbers take the decimal mark that the user names for those that were typed as text.
        double number when file.Options is { DecimalMark: ',' } or { ThousandsMark: '.' } =>
            number.ToString(CultureInfo.InvariantCulture).Replace('.', ','),
        DateTime time => time.ToString(
            time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        IFormattable other => other.ToString(null, CultureInfo.InvariantCulture),
        string text when text.AsSpan().ContainsAny("\t\n\r\"") =>
            $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
        _ => $"{value}",
    };

    // The library goes through a whole sheet before it gives the first row.
    private sealed class WatchedBytes(byte[] bytes, Budget budget) : MemoryStream(bytes, writable: false)
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            budget.Check();
            return base.Read(buffer, offset, count);
        }
    }
}
