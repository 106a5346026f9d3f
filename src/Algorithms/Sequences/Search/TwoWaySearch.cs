using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Sequences.Pruning;
using HeapLang.Algorithms.Sequences.Ranking;

namespace HeapLang.Algorithms.Sequences.Search;

/// <summary>
/// Searches a part of a sequence by position and, if that takes long, also by value. The two run side by side, and
/// meet to trade bounds after equal amounts of counted work, so the outcome is the same on one thread as on two.
/// </summary>
internal sealed class TwoWaySearch : IDisposable
{
    // A leg is this share of the work so far, which limits what is wasted once one of the two has finished.
    private const int LegsPerDoubling = 16;

    private readonly Relabelled _part;
    private readonly int _arity;
    private readonly PruningRules _rules;
    private readonly Incumbent _incumbent;
    private readonly Budget _budget;
    private readonly List<(HorizonRounds Rounds, Workspace Workspace)> _ways = [];

    // A bound on the heaps that the part does not hold.
    private readonly int _elsewhere;
    private int _upper;

    public TwoWaySearch(
        Relabelled part, int elsewhere, int arity, PruningRules rules, Incumbent incumbent, Budget budget)
    {
        (_part, _elsewhere, _upper) = (part, elsewhere, Math.Min(part.Sequence.Length, incumbent.Upper));
        (_arity, _rules, _incumbent, _budget) = (arity, rules, incumbent, budget);
    }

    /// <summary>Whether the part holds no heap that is larger than the incumbent.</summary>
    public bool IsDone => _upper <= _incumbent.Lower;

    public long Work => _ways.Sum(way => way.Rounds.Work);

    /// <summary>Searches by position alone, until it is done or has done this much work.</summary>
    public void RunOneWay(long workLimit)
    {
        HorizonRounds rounds = Open(transposed: false);
        for (Meet(); !IsDone && rounds.Work < workLimit; Meet())
        {
            rounds.Step(workLimit);
        }
    }

    /// <summary>Searches until it is done, and by value too once it has done this much work.</summary>
    public void Run(long headStart)
    {
        RunOneWay(_rules.HasFlag(PruningRules.BothWays) ? headStart : long.MaxValue);
        if (IsDone)
        {
            return;
        }

        try
        {
            RunBothWays(headStart);
        }
        catch (LimitExceededException limit) when (limit.Reason == StopReason.Memory)
        {
            // There may be room for one.
            Dispose();
            RunOneWay(long.MaxValue);
        }
    }

    public void Dispose()
    {
        foreach ((HorizonRounds rounds, Workspace workspace) in _ways)
        {
            rounds.Dispose();
            workspace.Dispose();
        }

        _ways.Clear();
    }

    private void RunBothWays(long headStart)
    {
        Open(transposed: true);
        Meet();
        for (long work = 0; !IsDone;)
        {
            work += 1 + ((headStart + work) / LegsPerDoubling);
            try
            {
                _budget.For(2, way => RunLeg(_ways[way].Rounds, way == 0 ? headStart + work : work));
            }
            finally
            {
                Meet();
            }
        }
    }

    private static void RunLeg(HorizonRounds rounds, long workLimit)
    {
        while (!rounds.IsDone && rounds.Work < workLimit)
        {
            rounds.Step(workLimit);
        }
    }

    private HorizonRounds Open(bool transposed)
    {
        var workspace = new Workspace(_budget);
        try
        {
            var rounds = new HorizonRounds(transposed ? _part.Transposed(workspace) : _part, _arity, _rules, workspace);
            _ways.Add((rounds, workspace));
            return rounds;
        }
        catch
        {
            workspace.Dispose();
            throw;
        }
    }

    private void Meet()
    {
        foreach ((HorizonRounds rounds, _) in _ways)
        {
            rounds.OfferTo(_incumbent);
            _upper = Math.Min(_upper, rounds.Upper);
        }

        _incumbent.Limit(Math.Max(_incumbent.Lower, Math.Max(_upper, _elsewhere)));
        if (!IsDone)
        {
            _incumbent.Enter($"searching {_ways.Max(way => way.Rounds.Horizon)} slots deep");
            _ways.ForEach(way => way.Rounds.Learn(_incumbent.Lower, _upper));
        }
    }
}
