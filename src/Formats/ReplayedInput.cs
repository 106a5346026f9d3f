using System.Buffers;
using System.Runtime.CompilerServices;

namespace HeapLang.Formats;

/// <summary>
/// Standard input, kept as it is read so that each reading starts from its beginning, as with a file. Without this a
/// second pass over a lazy list would find nothing, in silence.
/// </summary>
internal sealed class ReplayedInput(Stream source)
{
    public const string Name = "<stdin>";

    private static readonly ConditionalWeakTable<Func<Stream>, ReplayedInput> Inputs = [];

    private ArrayBufferWriter<byte>? _kept = new();
    private long _length;

    /// <summary>Reads from its beginning the input that this opens, which is opened only once.</summary>
    public static Stream Open(Func<Stream> open) => new Pass(Inputs.GetValue(open, _ => new ReplayedInput(open())));

    private int Read(long position, Span<byte> buffer)
    {
        if (position < _length)
        {
            ReadOnlySpan<byte> rest = (_kept ?? throw TooLongToRepeat()).WrittenSpan[(int)position..];
            int taken = Math.Min(rest.Length, buffer.Length);
            rest[..taken].CopyTo(buffer);
            return taken;
        }

        int count = source.Read(buffer);
        _length += count;
        _kept = _length <= InputLimits.ReplayedBytes ? _kept : null;
        _kept?.Write(buffer[..count]);
        return count;
    }

    private static InputException TooLongToRepeat() =>
        new(Name, $"input of over {DisplayText.Counted(InputLimits.ReplayedBytes, "byte")} can be read only once")
        {
            Hint = "save it in a file",
            IsLimit = true,
        };

    private sealed class Pass(ReplayedInput input) : ForwardStream
    {
        private long _position;

        public override int Read(Span<byte> buffer)
        {
            int count = input.Read(_position, buffer);
            _position += count;
            return count;
        }
    }
}
