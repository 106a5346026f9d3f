using System.Buffers;
using System.Text;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Formats;

/// <summary>An open file, gzipped or not, to be read once: whole, or in pieces as they arrive.</summary>
internal sealed class InputFile(
    string name, Stream stream, ReadOptions options, Budget budget, Action<InputException> warn) : IDisposable
{
    private const int PieceSize = 1 << 16;
    private const int LargeFile = 1 << 20;

    // The bytes of a file, and its text at two bytes a character.
    private const int MemoryPerByte = 3;

    private readonly ArrayBufferWriter<byte> _bytes = new();
    private GzipUnpacker? _unpacker;
    private bool? _isWorkbook;
    private bool _started;
    private bool _ended;

    public string Name { get; } = name;

    public ReadOptions Options { get; } = options;

    public Budget Budget { get; } = budget;

    /// <summary>Hears how the file is read, as a topic and a text, for `inspect`.</summary>
    public Action<string, string>? Listener { get; init; }

    /// <summary>Whether the file is an Excel workbook, whose text is then one of its sheets as a table.</summary>
    public bool IsWorkbook
    {
        get
        {
            Fill(4);
            _isWorkbook ??= Workbook.Starts(_bytes.WrittenSpan);
            return _isWorkbook.Value || Options.Sheet is null
                ? _isWorkbook.Value
                : throw new InputException(Name, "sheet: is for Excel workbooks, and this file is not one");
        }
    }

    public void Warn(InputException doubt) => warn(doubt);

    public void Note(string topic, string text) => Listener?.Invoke(topic, text);

    public void PassOver(string what) => Note("passed over", what);

    public void PassOver(long count, string one, string? many = null)
    {
        if (count > 0)
        {
            PassOver(DisplayText.Counted(count, one, many));
        }
    }

    /// <summary>Throws unless this much more memory is within the limit.</summary>
    public void Afford(long bytes)
    {
        if (bytes > Budget.FreeMemory)
        {
            throw Budget.TooLarge($"reading {Name} would pass the memory limit");
        }
    }

    /// <summary>The start of the text, roughly decoded, to tell the format by.</summary>
    public string Preview()
    {
        Fill(PieceSize);
        ReadOnlySpan<byte> start = _bytes.WrittenSpan;
        string text = (TextDecoding.Detect(start) ?? Encoding.UTF8).GetString(start).TrimStart('\uFEFF');
        return Normalise(text, firstLine: 1, isGuessed: false).Text;
    }

    public InputText ReadAll()
    {
        if (IsWorkbook)
        {
            Fill(int.MaxValue);
            string sheet = new Workbook(this, _bytes.WrittenSpan.ToArray()).ReadSheet();
            return Normalise(sheet, firstLine: 1, isGuessed: false);
        }

        if (_unpacker is null && stream.CanSeek)
        {
            CheckSize(stream.Length);
            if (stream.Length >= LargeFile && Options.Encoding is null && TryReadAscii() is { } text)
            {
                NoteEncoding("UTF-8");
                return Normalise(text, firstLine: 1, isGuessed: false);
            }

            _bytes.GetSpan((int)Math.Max(0, stream.Length - stream.Position) + PieceSize);
        }

        Fill(int.MaxValue);
        return Decode(_bytes.WrittenSpan, firstLine: 1);
    }

    /// <summary>Runs of whole lines, as soon as they arrive. Only a single line is limited in size.</summary>
    public IEnumerable<InputText> ReadPieces()
    {
        if (IsWorkbook || TextDecoding.Detect(_bytes.WrittenSpan) is not (null or UTF8Encoding))
        {
            yield return ReadAll();
            yield break;
        }

        int line = 1;
        for (int searched = 0; !_ended; searched = _bytes.WrittenCount, Fill(searched + 1))
        {
            if (_bytes.WrittenSpan[searched..].LastIndexOf((byte)'\n') is >= 0 and int end)
            {
                InputText piece = Decode(_bytes.WrittenSpan[..(searched + end + 1)], line);
                line = (int)Math.Min(int.MaxValue - PieceSize, (long)piece.FirstLine + piece.Text.AsSpan().Count('\n'));
                byte[] rest = _bytes.WrittenSpan[(searched + end + 1)..].ToArray();
                _bytes.ResetWrittenCount();
                _bytes.Write(rest);
                yield return piece;
            }
        }

        yield return Decode(_bytes.WrittenSpan, line);
    }

    public void Dispose()
    {
        _unpacker?.Dispose();
        stream.Dispose();
    }

    private InputText Decode(ReadOnlySpan<byte> bytes, int firstLine)
    {
        (string text, List<int> guesses) = TextDecoding.Decode(bytes, Name, Options.Encoding);
        if (Listener is not null && firstLine == 1)
        {
            NoteEncoding(guesses.Count > 0 ? "Windows-1252, by a guess"
                : (TextDecoding.Detect(bytes) ?? Options.Encoding ?? Encoding.UTF8).WebName.ToUpperInvariant());
        }

        return Normalise(text, firstLine, isGuessed: guesses.Count > 0);
    }

    private void NoteEncoding(string name) => Note("encoding", _unpacker is null ? name : $"{name}, in gzip");

    private string? TryReadAscii()
    {
        try
        {
            ForeignFormats.RefuseBinary(_bytes.WrittenSpan, Name);
            return AsciiText.TryRead(_bytes.WrittenMemory, stream, Budget);
        }
        catch (IOException failure)
        {
            throw InputException.From(Name, path: "", failure);
        }
    }

    private InputText Normalise(string text, int firstLine, bool isGuessed)
    {
        if (text.Contains('\r', StringComparison.Ordinal))
        {
            text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        }

        int start = 0;
        for (; firstLine <= Options.Skip && start < text.Length; firstLine++)
        {
            start = text.IndexOf('\n', start) is >= 0 and int end ? end + 1 : text.Length;
        }

        return new InputText(this, text[start..], firstLine, isGuessed);
    }

    private void Fill(int wanted)
    {
        if (!_started)
        {
            _started = true;
            Fill(2);
            if (_bytes.WrittenSpan is [0x1F, 0x8B, ..])
            {
                _unpacker = new GzipUnpacker(Name, _bytes.WrittenSpan.ToArray(), stream);
                _bytes.ResetWrittenCount();
                _ended = false;
            }
        }

        while (!_ended && _bytes.WrittenCount < wanted)
        {
            Budget.Check();
            int count = Read(_bytes.GetSpan(PieceSize)[..PieceSize]);
            _bytes.Advance(count);
            _ended = count == 0;
            CheckSize(_bytes.WrittenCount);
        }
    }

    private int Read(Span<byte> into)
    {
        try
        {
            return _unpacker?.Read(into) ?? stream.Read(into);
        }
        catch (IOException failure)
        {
            throw InputException.From(Name, path: "", failure);
        }
    }

    public void CheckSize(long bytes)
    {
        if (bytes > InputLimits.Bytes)
        {
            throw new InputException(
                Name, $"the file passes the limit of {DisplayText.Counted(InputLimits.Bytes, "byte")}")
            {
                IsLimit = true,
            };
        }

        Afford(bytes * MemoryPerByte);
    }
}
