using System.Numerics;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Separators;

/// <summary>
/// Tries to make a clique of a separator by contracting one of its sides into it. Each vertex of the separator grows
/// a territory, by shortest paths to the territories that it does not touch yet. The one that misses most goes first,
/// so a separator that is a clique but for one vertex needs only a component next to all of it, and enough steps.
/// </summary>
internal sealed class CliqueRouter(Graph graph, Effort effort)
{
    public const int LargestSeparator = 64;

    private const int Free = 0;

    // One more than the place in the separator of the vertex whose territory this is.
    private readonly byte[] _owners = new byte[graph.VertexCount];
    private readonly List<int> _claimed = [];
    private readonly (int Search, int From)[] _reached = new (int, int)[graph.VertexCount];
    private readonly List<int> _queue = [];
    private readonly ulong[] _missing = new ulong[LargestSeparator];
    private int _search;

    /// <summary>Whether it finds a way within about the given steps. False proves nothing.</summary>
    public bool CanComplete(int[] separator, Predicate<int> isOnSide, long steps)
    {
        Start(separator);
        long stop = effort.Spent + steps;
        int place = Neediest(separator);
        while (_missing[place] != 0 && TryExtend(place, isOnSide, stop))
        {
            place = _missing[place] == 0 ? Neediest(separator) : place;
        }

        return _missing[place] == 0;
    }

    private void Start(int[] separator)
    {
        effort.Spend(8L * separator.Length * separator.Length);
        _claimed.ForEach(vertex => _owners[vertex] = Free);
        _claimed.Clear();
        _claimed.AddRange(separator);
        Array.Clear(_missing);
        for (int place = 0; place < separator.Length; place++)
        {
            _owners[separator[place]] = (byte)(place + 1);
            for (int other = 0; other < place; other++)
            {
                if (!graph.HasEdge(separator[place], separator[other]))
                {
                    _missing[place] |= 1UL << other;
                    _missing[other] |= 1UL << place;
                }
            }
        }
    }

    // Of equals it takes the one of least degree, since a search from a hub would use up the steps.
    private int Neediest(int[] separator) => separator.Length == 0 ? 0 : Enumerable.Range(0, separator.Length)
        .MaxBy(place => (BitOperations.PopCount(_missing[place]), -graph.Degree(separator[place])));

    private bool TryExtend(int place, Predicate<int> isOnSide, long stop)
    {
        _search++;
        _queue.Clear();
        _queue.AddRange(_claimed.Where(vertex => _owners[vertex] == place + 1));
        effort.Spend(16 + _claimed.Count);
        for (int index = 0; index < _queue.Count; index++)
        {
            int vertex = _queue[index];
            if (effort.Spent + graph.Degree(vertex) > stop)
            {
                continue;
            }

            effort.Spend(2L * graph.Degree(vertex));
            foreach (int other in graph.Neighbours(vertex))
            {
                if (_owners[other] != Free && (_missing[place] >> (_owners[other] - 1) & 1) != 0)
                {
                    ClaimPath(place, vertex);
                    return true;
                }

                if (_owners[other] == Free && _reached[other].Search != _search && isOnSide(other))
                {
                    _reached[other] = (_search, vertex);
                    _queue.Add(other);
                }
            }
        }

        return false;
    }

    private void ClaimPath(int place, int end)
    {
        for (int vertex = end; _owners[vertex] == Free; vertex = _reached[vertex].From)
        {
            _owners[vertex] = (byte)(place + 1);
            _claimed.Add(vertex);
            foreach (int other in graph.Neighbours(vertex))
            {
                if (_owners[other] != Free)
                {
                    _missing[place] &= ~(1UL << (_owners[other] - 1));
                    _missing[_owners[other] - 1] &= ~(1UL << place);
                }
            }
        }
    }
}
