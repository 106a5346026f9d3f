using System.Buffers;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Formats;

/// <summary>
/// A pipe, kept as it is read so that each reading starts from its beginning, as with a file. Without this a second
/// pass over a lazy list would find nothing, in silence. The pipe is opened and read on another thread, since neither
/// can be interrupted and a writer may never come.
/// </summary>
internal sealed class ReplayedInput(string name, Func<Stream> open)
{
    private const int PieceSize = 1 << 16;
    private const int PollMilliseconds = 20;

    private readonly Lock _lock = new();
    private readonly byte[] _piece = new byte[PieceSize];
    private ArrayBufferWriter<byte>? _kept = new();
    private Stream? _source;

    // A wait that is given up leaves its read here, for the next one to finish.
    private Task<int>? _arriving;
    private long _length;
    private int _pieceLength;
    private bool _hasEnded;

    public Stream Open(Budget budget) => new Pass(this, budget);

    private int Read(long position, Span<byte> buffer, Budget budget)
    {
        lock (_lock)
        {
            if (position == _length && !_hasEnded)
            {
                AwaitPiece(budget);
            }

            long pieceStart = _length - _pieceLength;
            ReadOnlySpan<byte> rest = position >= pieceStart
                ? _piece.AsSpan((int)(position - pieceStart).._pieceLength)
                : (_kept ?? throw TooLongToRepeat()).WrittenSpan[(int)position..];
            int taken = Math.Min(rest.Length, buffer.Length);
            rest[..taken].CopyTo(buffer);
            return taken;
        }
    }

    private void AwaitPiece(Budget budget)
    {
        _pieceLength = 0;
        _arriving ??= Task.Run(() => (_source ??= open()).Read(_piece));
        while (Task.WaitAny([_arriving], PollMilliseconds) < 0)
        {
            budget.Check();
        }

        _pieceLength = _arriving.GetAwaiter().GetResult();
        (_arriving, _hasEnded) = (null, _pieceLength == 0);
        _length += _pieceLength;
        _kept = _length <= InputLimits.ReplayedBytes ? _kept : null;
        _kept?.Write(_piece.AsSpan(0, _pieceLength));
        if (_hasEnded)
        {
            _source!.Dispose();
        }
    }

    private InputException TooLongToRepeat() =>
        new(name, $"input of over {DisplayText.Counted(InputLimits.ReplayedBytes, "byte")} can be read only once")
        {
            Hint = "save it in a file",
            IsLimit = true,
        };

    private sealed class Pass(ReplayedInput input, Budget budget) : ForwardStream
    {
        private long _position;

        public override int Read(Span<byte> buffer)
        {
            int count = input.Read(_position, buffer, budget);
            _position += count;
            return count;
        }
    }
}
