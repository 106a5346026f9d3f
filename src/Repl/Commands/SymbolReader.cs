using System.Text;
using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;
using HeapLang.Formats;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Commands;

/// <summary>
/// Reads the numbers 1..K from an endless text in constant memory. It hands over what it has before it waits for more,
/// so that a slow source gets its answers as it goes.
/// </summary>
internal sealed class SymbolReader(Stream input, int alphabetSize, SolveOptions limits)
{
    private const int BufferSize = 1 << 16;
    private const int LongestWord = 40;

    private readonly byte[] _bytes = new byte[BufferSize];
    private readonly char[] _text = new char[BufferSize + 4];
    private readonly char[] _word = new char[LongestWord];
    private Decoder? _decoder;
    private int _offset;
    private int _length;
    private int _wordLength;
    private bool _hasEnded;
    private bool _isInComment;
    private char _previous;
    private long _line = 1;
    private long _position;

    /// <summary>Reads at least one number, and returns how many; 0 at the end of the input.</summary>
    /// <exception cref="CommandException">The next word is not one of 1..K.</exception>
    public int Read(Span<int> symbols)
    {
        int count = 0;
        while (count < symbols.Length && (_offset < _length || (count == 0 && Refill())))
        {
            char next = _text[_offset];
            _isInComment = next is not ('\n' or '\r') && (_isInComment || next == '#');
            bool isSeparator =
                next is not (>= '0' and <= '9') && (char.IsWhiteSpace(next) || next is ',' or ';' or '\uFEFF');
            if (!_isInComment && !isSeparator && _wordLength < LongestWord)
            {
                _word[_wordLength++] = next;
            }
            else if (_wordLength > 0)
            {
                // The numbers before a bad one are handed over first, so their answers are not lost.
                if (Symbol() is not { } symbol)
                {
                    return count > 0 ? count : throw Refusal();
                }

                (symbols[count++], _wordLength) = (symbol, 0);
                _position++;
            }

            _line += next == '\r' || (next == '\n' && _previous != '\r') ? 1 : 0;
            _previous = next;
            _offset++;
        }

        return count;
    }

    private int? Symbol()
    {
        long value = 0;
        foreach (char digit in _word.AsSpan(0, _wordLength))
        {
            value = (10 * value) + (digit - '0');
            if (!char.IsAsciiDigit(digit) || value > alphabetSize)
            {
                return null;
            }
        }

        return value >= 1 && _wordLength < LongestWord ? (int)value : null;
    }

    private CommandException Refusal() => new(
        ExitCode.Runtime,
        $"`{DisplayText.Brief(new string(_word, 0, _wordLength), LongestWord - 1)}` "
            + $"at position {_position + 1} (line {_line}) is not in the alphabet 1..{alphabetSize}");

    // At the end it supplies one line end, which closes the last word.
    private bool Refill()
    {
        (_offset, _length) = (0, 0);
        while (_length == 0 && !_hasEnded)
        {
            int count = ReadBytes();
            _hasEnded = count == 0;
            _decoder ??= (TextDecoding.Detect(_bytes.AsSpan(0, count)) ?? Encoding.UTF8).GetDecoder();
            _length = _decoder.GetChars(_bytes.AsSpan(0, count), _text, flush: _hasEnded);
            if (_hasEnded)
            {
                _text[_length++] = '\n';
            }
        }

        return _length > 0;
    }

    // Standard input cannot be read with a time limit, so the wait is on another thread.
    private int ReadBytes()
    {
        var budget = new Budget(limits);
        Task<int> reading = Task.Run(() => input.Read(_bytes));
        do
        {
            budget.Check();
        }
        while (Task.WaitAny([reading], millisecondsTimeout: 50) < 0);

        return reading.GetAwaiter().GetResult();
    }
}
