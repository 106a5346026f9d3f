using System.Runtime.CompilerServices;

namespace HeapLang.Algorithms.Enumeration;

/// <summary>
/// Walks one chunk of a family, in amortised constant time a step for short sequences, allocating nothing.
/// </summary>
internal abstract class SequenceCursor(int[] first)
{
    private int _depth;
    private long _prefixesLeft;
    private bool _isRunning;

    /// <summary>
    /// The one array that every step rewrites. The next step reads it, so callers must not change it.
    /// </summary>
    public int[] Current { get; } = first;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => (_isRunning && Advance() >= _depth) || EnterPrefix();

    /// <summary>Ends the walk after this many prefixes of the given length, the present one included.</summary>
    public void Confine(int depth, long prefixCount) => (_depth, _prefixesLeft) = (depth, prefixCount);

    /// <summary>
    /// Steps to the next sequence, and returns the first position that changed, or -1 after the last.
    /// </summary>
    protected abstract int Advance();

    private bool EnterPrefix() => _isRunning = _prefixesLeft-- > 0;
}
