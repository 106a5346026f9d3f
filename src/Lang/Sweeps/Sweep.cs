using HeapLang.Algorithms.Limits;
using HeapLang.Evaluation;
using HeapLang.Values;

namespace HeapLang.Sweeps;

/// <summary>What one process did towards a sweep.</summary>
/// <param name="Owned">The number of chunks in its shard.</param>
/// <param name="Reused">How many of those it found saved.</param>
/// <param name="IsDecided">Whether it stopped at a counterexample or an example, its own or another shard's.</param>
internal sealed record ShardReport(int Owned, int Reused, bool IsDecided);

/// <summary>
/// Runs a reduction through a checkpoint. A chunk's saved part is that of the reduction's accumulator; for a
/// quantifier, it is the list of the notes on the chunk's first finding, and empty if there is none.
/// </summary>
internal sealed class Sweep(Reduction reduction, SweepSplit split, Checkpoint checkpoint, Frame frame)
{
    private readonly Budget _budget = frame.NewBudget();

    private bool IsSearch => reduction is Quantifier or { IsSearch: true };

    /// <summary>Computes and saves those chunks of a shard that are missing and still matter.</summary>
    public ShardReport Fill(Shard shard)
    {
        int[] owned = [.. Enumerable.Range(0, split.ChunkCount).Where(shard.Owns)];
        (List<int> missing, int reused, bool isDecided) = Survey(owned);
        int done = owned.Length - missing.Count;
        bool Take(Value part)
        {
            frame.Context.Progress?.Report(new HeapProgress("sweeping") { Fraction = (double)++done / owned.Length });
            isDecided |= Decides(part);
            return !Decides(part);
        }

        frame.IsInLongLoop = true;
        ChunkPool.Run(
            frame,
            0,
            missing.Count,
            (worker, index) => FindingBefore(missing[index], worker) ?? ComputeAndSave(missing[index], worker),
            Take);
        return new ShardReport(owned.Length, reused, isDecided);
    }

    /// <summary>The value of the reduction, and for a quantifier the notes on the case that decided it.</summary>
    public (Value Value, string[] Notes) Total()
    {
        IEnumerable<Value> parts = Enumerable.Range(0, split.ChunkCount)
            .Select(chunk => checkpoint.Load(chunk, frame) ?? ComputeAndSave(chunk, frame));
        if (reduction is Quantifier quantifier)
        {
            Value finding = parts.FirstOrDefault(Decides, Value.Of(IntList.Empty));
            string[] notes = [.. finding.Source.Elements(frame).Select(note => note.Text)];
            return (Value.Of(Decides(finding) != quantifier.IsUniversal), notes);
        }

        Accumulator total = reduction.Start(frame);
        int mark = frame.Mark;
        foreach (Value part in reduction.IsSearch ? parts.Where(Decides).Take(1) : parts)
        {
            total.Merge(part, frame);
            frame.ReleaseTo(mark);
        }

        return (reduction.Finish(total, frame), []);
    }

    private (List<int> Missing, int Reused, bool IsDecided) Survey(int[] chunks)
    {
        var missing = new List<int>();
        foreach ((int index, int chunk) in chunks.Index())
        {
            _budget.Check();
            if (checkpoint.Load(chunk, frame) is not { } part)
            {
                missing.Add(chunk);
            }
            else if (Decides(part))
            {
                return (missing, index + 1 - missing.Count, true);
            }
        }

        return (missing, chunks.Length - missing.Count, false);
    }

    private bool Decides(Value part) => IsSearch && part.As<ListValue>().Count > 0;

    private Value? FindingBefore(int chunk, Frame worker) =>
        IsSearch && checkpoint.DecidingChunk is { } deciding && deciding < chunk
        && checkpoint.Load(deciding, worker) is { } part && Decides(part)
            ? part
            : null;

    private Value ComputeAndSave(int chunk, Frame worker)
    {
        Accumulator accumulator = reduction.Start(worker);
        split.Fold(chunk, worker, accumulator);
        Value part = reduction is Quantifier quantifier
            ? Finding(quantifier, accumulator, worker)
            : accumulator.Part(worker);

        // A `bounds` query that the run's time limit cut short gives a value, but not the one that belongs here.
        _budget.Check();
        checkpoint.Save(chunk, part, worker);
        if (accumulator.IsDecided)
        {
            checkpoint.AnnounceDecision(chunk);
        }

        return part;
    }

    private static Value Finding(Quantifier quantifier, Accumulator search, Frame worker)
    {
        var notes = new List<string>();
        if (search.IsDecided)
        {
            quantifier.ExplainFinding(search, worker, notes);
        }

        return Value.Of(ListValue.From(notes.Select(Value.Of), worker));
    }
}
