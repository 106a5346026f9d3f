using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace HeapLang.Formats;

/// <summary>Turns bytes into text, however an editor or a spreadsheet saved them.</summary>
internal static class TextDecoding
{
    private const int MaxScriptBytes = 256 << 20;

    /// <summary>
    /// Reads a script, leaving its line ends as they are. Bytes that are not UTF-8 are read as Windows-1252. Outside
    /// comments that guess could mislead, so it goes to <paramref name="warn"/>, or is thrown if there is none.
    /// </summary>
    public static string ReadScript(string path, Action<InputException>? warn = null)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return ReadScript(file, path, warn);
        }
        catch (Exception failure) when (InputException.IsFileFailure(failure))
        {
            throw InputException.From(path, path, failure);
        }
    }

    /// <inheritdoc cref="ReadScript(string, Action{InputException})"/>
    public static string ReadScript(Stream stream, string fileName, Action<InputException>? warn = null)
    {
        var bytes = new ArrayBufferWriter<byte>();
        while (stream.Read(bytes.GetSpan(4096)) is > 0 and int count)
        {
            bytes.Advance(count);
            if (bytes.WrittenCount > MaxScriptBytes)
            {
                throw new InputException(fileName, $"a script may hold {MaxScriptBytes >> 20} MB") { IsLimit = true };
            }
        }

        (string text, List<int> guesses) = Decode(bytes.WrittenSpan, fileName, chosen: null);
        if (FirstOutsideComments(text, guesses) is int offset)
        {
            var doubt = InputException.At(
                fileName, text, offset, $"the script is not UTF-8; in Windows-1252 this character is '{text[offset]}'",
                "save the script as UTF-8");
            (warn ?? (fault => throw fault))(doubt);
        }

        return text;
    }

    /// <summary>
    /// The text, and the offsets of those characters that were not UTF-8 and were read as Windows-1252.
    /// </summary>
    public static (string Text, List<int> Guesses) Decode(ReadOnlySpan<byte> bytes, string fileName, Encoding? chosen)
    {
        ForeignFormats.RefuseBinary(bytes, fileName);
        Encoding? encoding = Detect(bytes) ?? chosen;
        List<int> guesses = [];
        bytes = bytes[MarkLength(bytes, encoding)..];
        string text = encoding is not (null or UTF8Encoding) ? DecodeStrictly(bytes, encoding, fileName)
            : Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes)
            : DecodeMixed(bytes, guesses);

        // DOS programs end a file with Ctrl-Z.
        text = text.TrimEnd('\u001A');
        return text.IndexOf('\0', StringComparison.Ordinal) is >= 0 and int zero
            ? throw InputException.At(fileName, text, zero, "the file is not text: it has a zero byte")
            : (text, guesses);
    }

    /// <summary>
    /// The encoding that a byte-order mark names, or that the zero bytes of UTF-16 and UTF-32 betray.
    /// </summary>
    public static Encoding? Detect(ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] or [not 0, _, 0, 0, ..] => Encoding.UTF32,
        [0, 0, _, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => DetectUnmarkedUtf16(start[..Math.Min(start.Length, 512)]),
    };

    /// <summary>The encoding of this name or code page number, if there is one.</summary>
    public static Encoding? Named(string name)
    {
        string plain = name.Trim().ToLowerInvariant();
        if (int.TryParse(plain.StartsWith("cp", StringComparison.Ordinal) ? plain[2..] : plain, out int page))
        {
            return page is > 0 and <= ushort.MaxValue ? CodePagesEncodingProvider.Instance.GetEncoding(page) : null;
        }

        return plain.Replace("-", "", StringComparison.Ordinal) switch
        {
            "utf8" or "ascii" or "usascii" => Encoding.UTF8,
            "utf16" or "utf16le" => Encoding.Unicode,
            "utf16be" => Encoding.BigEndianUnicode,
            "utf32" or "utf32le" => Encoding.UTF32,
            "latin1" or "iso88591" => Encoding.Latin1,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(plain),
        };
    }

    public static int MarkLength(ReadOnlySpan<byte> start, Encoding? encoding) =>
        encoding is not null && start.StartsWith(encoding.Preamble) ? encoding.Preamble.Length : 0;

    private static Encoding? DetectUnmarkedUtf16(ReadOnlySpan<byte> start)
    {
        Span<int> zeros = [0, 0];
        for (int index = 0; index < start.Length; index++)
        {
            zeros[index % 2] += start[index] == 0 ? 1 : 0;
        }

        int most = Math.Max(zeros[0], zeros[1]);
        bool isUtf16 = most * 6 > start.Length && most > 8 * Math.Min(zeros[0], zeros[1]);
        return !isUtf16 ? null : most == zeros[1] ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private static string DecodeStrictly(ReadOnlySpan<byte> bytes, Encoding encoding, string fileName)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            return strict.GetString(bytes);
        }
        catch (DecoderFallbackException fault)
        {
            string before = encoding.GetString(bytes[..Math.Clamp(fault.Index, 0, bytes.Length)]);
            throw InputException.At(fileName, before, before.Length, $"these bytes are not valid {encoding.WebName}");
        }
    }

    private static string DecodeMixed(ReadOnlySpan<byte> bytes, List<int> guesses)
    {
        Encoding windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        char[] text = new char[bytes.Length];
        int length = 0;
        while (true)
        {
            Utf8.ToUtf16(bytes, text.AsSpan(length), out int read, out int written, replaceInvalidSequences: false);
            length += written;
            if (read == bytes.Length)
            {
                return new string(text, 0, length);
            }

            guesses.Add(length);
            length += windows.GetChars(bytes.Slice(read, 1), text.AsSpan(length));
            bytes = bytes[(read + 1)..];
        }
    }

    private static int? FirstOutsideComments(string script, List<int> offsets)
    {
        bool inComment = false;
        bool inText = false;
        for (int index = 0, next = 0; next < offsets.Count; index++)
        {
            if (index == offsets[next] && !inComment)
            {
                return index;
            }

            next += index == offsets[next] ? 1 : 0;
            char current = script[index];
            inComment = current is not ('\n' or '\r') && (inComment || (current == '#' && !inText));
            inText ^= current == '"' && !inComment && (index == 0 || script[index - 1] != '\\');
        }

        return null;
    }
}
