using System.Globalization;
using HeapLang.Algorithms.Enumeration;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Sweeps;

/// <summary>
/// Cuts a reduction into the chunks that a checkpoint saves. They are those of its outermost list; but where that is
/// short and a second loop follows, as in `for n in 1..12 for p in permutations(n)`, the second loop is cut too. The
/// split depends on the script alone, and is part of the checkpoint format.
/// </summary>
internal sealed class SweepSplit
{
    private const int LongestShortList = 64;
    private const int MostInnerChunks = 8192;
    private const int ValuesThatTellChunksApart = 32;

    private readonly Reduction _reduction;
    private readonly List<Chunk> _chunks = [];

    public SweepSplit(Reduction reduction, Frame frame)
    {
        _reduction = reduction;
        ListSource outer = reduction.Loops[0].Source.Evaluate(frame).Source;
        outer = outer.IsStream ? outer.Store(frame) : outer;

        // Every process works out the inner lists to cut them, which for a comprehension could be all the work.
        bool cutsInner = reduction.Loops is [_, { Source: not Reduction }, ..]
            && !outer.IsFamily && outer.ChunkCount <= LongestShortList;
        for (int index = 0; index < outer.ChunkCount; index++)
        {
            if (cutsInner && outer.At(index, frame) is { } element && InnerList(element, frame) is { } inner)
            {
                CutInner(element, inner, Math.Min(inner.ChunkCount, MostInnerChunks / outer.ChunkCount));
            }
            else
            {
                _chunks.Add(new Chunk(null, outer, index, index + 1));
            }
        }
    }

    public int ChunkCount => _chunks.Count;

    public void Fold(int index, Frame frame, Accumulator accumulator)
    {
        Chunk chunk = _chunks[index];
        if (chunk.OuterElement is { } element)
        {
            _reduction.Loops[0].Pattern.Bind(frame, element);
        }

        for (int next = chunk.First; next < chunk.End && !accumulator.IsDecided; next++)
        {
            _reduction.Walk(frame, chunk.Level, chunk.List, next, accumulator);
        }
    }

    /// <summary>For each chunk, a text that changes if its place in its list does.</summary>
    public IEnumerable<string> Describe(Meter meter) => _chunks.Select(chunk => FormattableString.Invariant(
        $"{chunk.Level} {chunk.First} {chunk.End} {chunk.List.ChunkCount} {Mark(chunk, meter)}"));

    private static string? Mark(Chunk chunk, Meter meter)
    {
        if (chunk.List is not FamilyList list)
        {
            return chunk.List.KnownLength?.ToString(CultureInfo.InvariantCulture);
        }

        SequenceCursor cursor = list.Family.Open(chunk.First);
        meter.Tick(cursor.Current.Length);
        return string.Join(',', cursor.Current.Take(cursor.MoveNext() ? ValuesThatTellChunksApart : 0));
    }

    /// <summary>The second loop's list in one round of the first; null if the round does not get that far.</summary>
    private ListSource? InnerList(Value element, Frame frame)
    {
        // A frame of its own, since a failure leaves a frame in the middle of its calls.
        Frame trial = frame.Fork(frame.Options);
        try
        {
            _reduction.Loops[0].Pattern.Bind(trial, element);
            return _reduction.Loops[0].ConditionsHold(trial) ? _reduction.Loops[1].Source.Evaluate(trial).Source : null;
        }
        catch (ProblemException)
        {
            // The chunk raises it again in its turn, unless an earlier one has decided the result.
            return null;
        }
    }

    private void CutInner(Value element, ListSource inner, int count)
    {
        for (int index = 0; index < count; index++)
        {
            (int first, int end) = (inner.ChunkCount * index / count, inner.ChunkCount * (index + 1) / count);
            _chunks.Add(new Chunk(element, inner, first, end));
        }
    }

    /// <summary>The chunks First..End-1 of the outermost list, or of the second loop's for one outer element.</summary>
    private sealed record Chunk(Value? OuterElement, ListSource List, int First, int End)
    {
        public int Level => OuterElement is null ? 0 : 1;
    }
}
