using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Decompositions.Windows;

/// <summary>A tree decomposition in which a subtree can be replaced. Numbers of bags are never reused.</summary>
internal sealed class BagTree
{
    private readonly List<int[]?> _bags = [];
    private readonly List<List<int>> _links = [];
    private readonly Stack<int>[] _bySize;
    private int _largest;

    public BagTree(BagSequence bags, int vertexCount, Effort effort)
    {
        effort.Spend(bags.Count * (64L + bags.Width));
        _largest = bags.Width + 1;
        _bySize = [.. Enumerable.Range(0, _largest + 1).Select(_ => new Stack<int>())];
        Add(bags, vertexCount, bag => bag);
    }

    public int Width => this[Widest].Length - 1;

    /// <summary>A largest bag.</summary>
    public int Widest
    {
        get
        {
            int bag;
            while (!_bySize[_largest].TryPeek(out bag) || _bags[bag] is null)
            {
                _largest -= _bySize[_largest].TryPop(out _) ? 0 : 1;
            }

            return bag;
        }
    }

    public int[] this[int bag] => _bags[bag]!;

    public List<int> Links(int bag) => _links[bag];

    /// <summary>Replaces the bags of a window by a decomposition of its torso, no wider than the tree.</summary>
    public void Replace(Window window, BagSequence bags)
    {
        int first = _bags.Count;
        Add(bags, window.Vertices.Count, bag => [.. bag.Select(place => window.Vertices[place]).Order()]);
        foreach (Border border in window.Borders)
        {
            int holder = first + bags.FindBagWith(border.Shared);
            List<int> links = _links[border.Outer];
            links[links.IndexOf(border.Inner)] = holder;
            _links[holder].Add(border.Outer);
        }

        foreach (int bag in window.Bags)
        {
            _bags[bag] = null;
            _links[bag].Clear();
        }
    }

    public BagSequence ToSequence()
    {
        List<(int Bag, int Parent)> parentsFirst = [(Widest, -1)];
        for (int index = 0; index < parentsFirst.Count; index++)
        {
            (int bag, int parent) = parentsFirst[index];
            parentsFirst.AddRange(_links[bag].Where(next => next != parent).Select(next => (next, bag)));
        }

        var sequence = new BagSequence();
        for (int index = parentsFirst.Count - 1; index >= 0; index--)
        {
            sequence.Add(this[parentsFirst[index].Bag]);
        }

        return sequence;
    }

    private void Add(BagSequence bags, int vertexCount, Func<int[], int[]> rename)
    {
        int first = _bags.Count;
        for (int index = 0; index < bags.Count; index++)
        {
            _bySize[bags[index].Length].Push(_bags.Count);
            _bags.Add(rename(bags[index]));
            _links.Add([]);
        }

        foreach ((int child, int parent) in bags.Parents(vertexCount).Index())
        {
            _links[first + child].Add(first + parent);
            _links[first + parent].Add(first + child);
        }
    }
}
