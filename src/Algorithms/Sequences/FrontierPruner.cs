namespace HeapLang.Algorithms;

/// <summary>
/// Thins a <see cref="SlotFrontier"/> at a checkpoint: by dominance, by learned bounds, then to a beam.
/// </summary>
internal sealed class FrontierPruner(
    SlotFrontier frontier, FutureValues future, PruningRules rules, Workspace workspace)
{
    private readonly SlotDominance _filter = new(future.None, workspace);
    private int[] _numbers = [];
    private (int Outlook, long Height, int Index)[] _ranking = [];

    /// <param name="plan">The pass.</param>
    /// <param name="position">The element just read.</param>
    /// <param name="checkpoint">The checkpoint of the known bounds that follows it, if there is one.</param>
    public void Prune(in PassPlan plan, int position, int? checkpoint)
    {
        frontier.RemoveDropped();
        workspace.Ensure(ref _numbers, frontier.Count);
        RemoveDominated(plan.Learned, position);
        if (plan.Known is not null && checkpoint is not null)
        {
            RemoveHopeless(plan, plan.Known, checkpoint.Value);
        }

        if (frontier.Count > plan.BeamWidth)
        {
            KeepMostPromising(plan.BeamWidth);
        }
    }

    /// <summary>Drops the history that no state leads back to.</summary>
    public void Compact(DecisionLog log)
    {
        Span<int> entries = _numbers.AsSpan(0, frontier.Count);
        for (int index = 0; index < entries.Length; index++)
        {
            entries[index] = frontier[index].History;
        }

        log.Compact(entries);
        for (int index = 0; index < entries.Length; index++)
        {
            frontier[index].History = entries[index];
        }
    }

    private int PastLoss(int index) => frontier[index].Loss - future.CountBelow(frontier[index].Lowest);

    private void RemoveDominated(LossTables? learned, int position)
    {
        Span<int> pastLosses = _numbers.AsSpan(0, frontier.Count);
        _filter.Start(frontier.Horizon);
        for (int index = 0; index < pastLosses.Length; index++)
        {
            pastLosses[index] = PastLoss(index);
            frontier.Slots(index).CopyTo(_filter.Add(pastLosses[index]));
        }

        ReadOnlySpan<int> dominators = _filter.FindDominators(rules);
        if (learned is not null)
        {
            learned.AddCheckpoint(position);
            Record(learned, dominators, pastLosses);
        }

        for (int index = 0; index < dominators.Length; index++)
        {
            if (dominators[index] != SlotDominance.Undominated)
            {
                frontier[index].Drop();
            }
        }

        frontier.RemoveDropped();
    }

    private void Record(LossTables learned, ReadOnlySpan<int> dominators, ReadOnlySpan<int> pastLosses)
    {
        for (int index = 0; index < dominators.Length; index++)
        {
            if (dominators[index] == SlotDominance.Undominated)
            {
                int node = learned.AddNode(frontier.Slots(index), pastLosses[index]);
                learned.Link(frontier[index].Origin, node, pastLosses[index]);
                frontier[index].Origin = node;
            }
        }

        for (int index = 0; index < dominators.Length; index++)
        {
            if (dominators[index] != SlotDominance.Undominated)
            {
                learned.Link(frontier[index].Origin, frontier[dominators[index]].Origin, pastLosses[index]);
            }
        }
    }

    private void RemoveHopeless(in PassPlan plan, LossTables known, int checkpoint)
    {
        // The cheapest dominator, at these costs, is the one that goes on to lose most.
        (int first, int end) = known.NodesOf(checkpoint);
        _filter.Start(known.Horizon);
        for (int node = first; node < end; node++)
        {
            known.Slots(node).CopyTo(_filter.Add(-known.LaterLoss(node)));
        }

        for (int index = 0; index < frontier.Count; index++)
        {
            frontier.Slots(index)[..known.Horizon].CopyTo(_filter.Add(0));
        }

        ReadOnlySpan<int> dominators = _filter.FindDominatorsAmong(end - first);
        for (int index = 0; index < dominators.Length; index++)
        {
            ref SlotFrontier.State state = ref frontier[index];
            int later = dominators[index] == SlotDominance.Undominated ? 0 : known.LaterLoss(first + dominators[index]);
            int total = Math.Max(state.Loss, PastLoss(index) + later);
            state.Outlook = Math.Max(state.Outlook, total);
            if (total > plan.MaxLoss)
            {
                plan.Learned?.End(state.Origin, total);
                state.Drop();
            }
        }

        frontier.RemoveDropped();
    }

    private void KeepMostPromising(int width)
    {
        workspace.Ensure(ref _ranking, frontier.Count);
        Span<(int Outlook, long Height, int Index)> ranking = _ranking.AsSpan(0, frontier.Count);
        for (int index = 0; index < ranking.Length; index++)
        {
            long height = 0;
            foreach (int slot in frontier.Slots(index))
            {
                height += slot;
            }

            ranking[index] = (frontier[index].Outlook, height, index);
        }

        ranking.Sort();
        foreach ((_, _, int index) in ranking[width..])
        {
            frontier[index].Drop();
        }

        frontier.RemoveDropped();
    }
}
