using System.Diagnostics;
using Table = System.Collections.Generic.Dictionary<(ulong Parts, ulong Degrees), int>;

namespace HeapLang.Benchmarks.BinaryTrees;

/// <summary>
/// A baseline: the paper's recurrences on a nice decomposition, over the feasible states (X, P, D) only. Slot 0 of
/// every bag is the added vertex s, which may take one edge to any vertex; the heavy tree that forces this in the paper
/// is left out. Each slot has four bits for its part (0 when it is not in X), and four for its degree.
/// </summary>
internal sealed class PaperProgram(TimeSpan limit)
{
    private const int Slots = 16;
    private const ulong Ones = 0x1111_1111_1111_1111;

    private readonly long _start = Stopwatch.GetTimestamp();
    private int _steps;

    /// <summary>The size of a maximum binary tree, or null when time runs out or a bag has too many slots.</summary>
    public static int? Size(NiceDecomposition nice, TimeSpan limit)
    {
        try
        {
            return nice.Width + 2 < Slots ? new PaperProgram(limit).Solve(nice) : null;
        }
        catch (TimeoutException)
        {
            return null;
        }
    }

    private int Solve(NiceDecomposition nice)
    {
        var tables = new Table[nice.Nodes.Length];
        foreach ((int index, NiceNode node) in nice.Nodes.Index())
        {
            Table child = node.Children.IsEmpty ? null : tables[node.Children[0]];
            int SlotOf(int end) => 1 + node.Bag.Count(vertex => vertex < node.Vertices[end]);
            tables[index] = node.Kind switch
            {
                NiceNodeKind.Leaf => new Table { [(1, 0)] = 0 },
                NiceNodeKind.IntroduceVertex => IntroduceVertex(child, SlotOf(0)),
                NiceNodeKind.IntroduceEdge => IntroduceEdge(child, SlotOf(0), SlotOf(1)),
                NiceNodeKind.Drop => Drop(IntroduceEdge(child, 0, SlotOf(0)), SlotOf(0)),
                _ => Join(child, tables[node.Children[1]]),
            };
            foreach (int done in node.Children)
            {
                tables[done] = null;
            }
        }

        // With the edge to s, a tree has as many edges as vertices of the graph.
        return tables[^1].Values.Max();
    }

    private Table IntroduceVertex(Table child, int slot)
    {
        Table table = [];
        foreach (((ulong parts, ulong degrees), int edges) in child)
        {
            Keep(table, Widen(parts, slot), Widen(degrees, slot), edges);
            Keep(table, Widen(parts, slot) | (15UL << (4 * slot)), Widen(degrees, slot), edges);
        }

        return table;
    }

    private Table IntroduceEdge(Table child, int u, int v)
    {
        Table table = new(child);
        foreach (((ulong parts, ulong degrees), int edges) in child)
        {
            ulong raised = degrees + (1UL << (4 * u)) + (1UL << (4 * v));
            if (At(parts, u) != 0 && At(parts, v) != 0 && At(parts, u) != At(parts, v) && IsBinary(raised))
            {
                Keep(table, Merge(parts, At(parts, u), At(parts, v)), raised, edges + 1);
            }
        }

        return table;
    }

    private Table Drop(Table child, int slot)
    {
        Table table = [];
        foreach (((ulong parts, ulong degrees), int edges) in child)
        {
            if (At(parts, slot) == 0 || Holding(Narrow(parts, slot), At(parts, slot)) != 0)
            {
                Keep(table, Narrow(parts, slot), Narrow(degrees, slot), edges);
            }
        }

        return table;
    }

    private Table Join(Table left, Table right)
    {
        Table table = [];
        var byAbsent = right.GroupBy(state => Holding(state.Key.Parts, 0))
            .ToDictionary(same => same.Key, same => same.ToArray());
        foreach (((ulong parts, ulong degrees), int edges) in left)
        {
            var onSameVertices = byAbsent.GetValueOrDefault(Holding(parts, 0), []);
            foreach (((ulong otherParts, ulong otherDegrees), int otherEdges) in onSameVertices)
            {
                Tick();
                if (IsBinary(degrees + otherDegrees) && MergeIntoForest(parts, otherParts) is { } merged)
                {
                    Keep(table, merged, degrees + otherDegrees, edges + otherEdges);
                }
            }
        }

        return table;
    }

    // Null when the two partitions together make a cycle.
    private static ulong? MergeIntoForest(ulong parts, ulong other)
    {
        for (int slot = 1; other >> (4 * slot) != 0; slot++)
        {
            int first = (int)At(other, slot) - 1;
            if (first >= 0 && first != slot)
            {
                if (At(parts, first) == At(parts, slot))
                {
                    return null;
                }

                parts = Merge(parts, At(parts, first), At(parts, slot));
            }
        }

        return parts;
    }

    // Names each part after its first slot, so that equal partitions are equal words.
    private void Keep(Table table, ulong parts, ulong degrees, int edges)
    {
        Tick();
        ulong named = 0;
        for (ulong rest = Ones ^ Holding(parts, 0); rest != 0;)
        {
            int first = (int)ulong.TrailingZeroCount(rest) / 4;
            ulong part = Holding(parts, At(parts, first));
            (named, rest) = (named | (part * (ulong)(first + 1)), rest & ~part);
        }

        if (table.GetValueOrDefault((named, degrees), -1) < edges)
        {
            table[(named, degrees)] = edges;
        }
    }

    private void Tick()
    {
        if (++_steps % 4096 == 0 && Stopwatch.GetElapsedTime(_start) > limit)
        {
            throw new TimeoutException();
        }
    }

    private static bool IsBinary(ulong degrees) => (degrees & (4 * Ones)) == 0 && At(degrees, 0) <= 1;

    private static ulong At(ulong word, int slot) => (word >> (4 * slot)) & 15;

    // The lowest bit of each slot that holds the value.
    private static ulong Holding(ulong word, ulong value)
    {
        word ^= value * Ones;
        return ~(word | (word >> 1) | (word >> 2) | (word >> 3)) & Ones;
    }

    private static ulong Merge(ulong parts, ulong kept, ulong merged) =>
        parts ^ (Holding(parts, merged) * (kept ^ merged));

    private static ulong Below(ulong word, int slot) => word & ((1UL << (4 * slot)) - 1);

    private static ulong Widen(ulong word, int slot) => Below(word, slot) | ((word - Below(word, slot)) << 4);

    private static ulong Narrow(ulong word, int slot) => Below(word, slot) | ((word >> (4 * slot) >> 4) << (4 * slot));
}
