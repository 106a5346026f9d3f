using System.Buffers;
using System.Text;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Formats;

/// <summary>
/// Reads a large file of plain ASCII straight into its string. Touching fresh memory is most of the cost of reading,
/// and this way the file's bytes are never held whole.
/// </summary>
internal static class AsciiText
{
    private const int PieceSize = 1 << 16;

    /// <summary>
    /// The text of <paramref name="start"/> and the rest of a seekable stream. If a byte needs the general decoder, or
    /// the length changes meanwhile, the result is null and the stream is back where it was.
    /// </summary>
    public static string? TryRead(ReadOnlyMemory<byte> start, Stream rest, Budget budget)
    {
        long position = rest.Position;
        bool isPlain = false;
        string text = string.Create((int)(start.Length + Math.Max(0, rest.Length - position)), 0, (characters, _) =>
            isPlain = TryWiden(start.Span, characters) && TryFill(characters[start.Length..], rest, budget));
        rest.Position = isPlain ? rest.Position : position;
        return isPlain ? text : null;
    }

    private static bool TryFill(Span<char> characters, Stream stream, Budget budget)
    {
        byte[] piece = new byte[PieceSize];
        while (stream.Read(piece) is > 0 and int count)
        {
            budget.Check();
            if (!TryWiden(piece.AsSpan(0, count), characters))
            {
                return false;
            }

            characters = characters[count..];
        }

        return characters.IsEmpty;
    }

    // Zero bytes mean UTF-16 or no text at all, and Ctrl-Z ends a DOS file.
    private static bool TryWiden(ReadOnlySpan<byte> bytes, Span<char> characters) =>
        !bytes.ContainsAny((byte)0, (byte)0x1A) && Ascii.ToUtf16(bytes, characters, out _) == OperationStatus.Done;
}
