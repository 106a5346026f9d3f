using System.Collections;
using System.Numerics;
using HeapLang.Algorithms.Enumeration;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms;

/// <summary>
/// All sequences of one kind and length, with values from 1, in lexicographic order. They are produced on demand, each
/// in an array of its own. The length is at most 100,000.
/// </summary>
public abstract class SequenceFamily : IEnumerable<int[]>
{
    internal const int MaxLength = 100_000;

    private readonly Lazy<ChunkPlan> _plan;

    private protected SequenceFamily(int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, MaxLength);
        Length = length;
        _plan = new Lazy<ChunkPlan>(PlanChunks);
    }

    internal int Length { get; }

    /// <summary>
    /// The number of runs of consecutive ranks that the family is split into. See <see cref="ChunkPlan"/>.
    /// </summary>
    internal int ChunkCount => _plan.Value.ChunkCount;

    /// <summary>The permutations of 1..length.</summary>
    public static SequenceFamily Permutations(int length) => new PermutationFamily(length);

    /// <summary>
    /// The permutations of 1..length that can be placed one by one in a heap with at most <paramref name="arity"/>
    /// children to a node. No prefix is tried that leads to none.
    /// </summary>
    public static SequenceFamily HeapablePermutations(int length, int arity = 2)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(arity);
        return new HeapableFamily(length, arity);
    }

    /// <summary>The sequences of a given length over 1..alphabetSize.</summary>
    public static SequenceFamily Words(int length, int alphabetSize)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(alphabetSize);
        return new WordFamily(length, alphabetSize);
    }

    /// <inheritdoc/>
    public IEnumerator<int[]> GetEnumerator()
    {
        for (int chunk = 0; chunk < ChunkCount; chunk++)
        {
            SequenceCursor cursor = Open(chunk);
            while (cursor.MoveNext())
            {
                yield return [.. cursor.Current];
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The number of sequences, found without listing them.</summary>
    internal abstract BigInteger Count(SolveOptions? options = null);

    /// <summary>A cursor that stands before the first sequence of a chunk. Any thread may call this.</summary>
    internal SequenceCursor Open(int chunk)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(chunk);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(chunk, ChunkCount);
        ChunkPlan plan = _plan.Value;
        SequenceCursor cursor = CursorAt(plan, chunk);
        cursor.Confine(plan.Depth, plan.FirstPrefix(chunk + 1) - plan.FirstPrefix(chunk));
        return cursor;
    }

    /// <summary>The sequence of a given rank, counted from 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">No sequence has that rank.</exception>
    internal int[] At(BigInteger rank, SolveOptions? options = null) =>
        (rank.Sign < 0 ? null : Unrank(rank, new Budget(options)))
        ?? throw new ArgumentOutOfRangeException(nameof(rank), "no sequence of the family has this rank");

    private protected abstract ChunkPlan PlanChunks();

    private protected abstract SequenceCursor CursorAt(ChunkPlan plan, int chunk);

    /// <summary>Null when the rank is past the end.</summary>
    private protected abstract int[]? Unrank(BigInteger rank, Budget budget);
}
