using HeapLang.Algorithms.Enumeration;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>
/// The permutations that avoid some patterns. A chunk is the subtree of one short avoider in their generating tree.
/// Sweep checkpoints store chunk numbers, so the choice of those roots is part of their format.
/// </summary>
internal sealed class AvoiderList : LazyList
{
    private const int EnoughRoots = 256;
    private const int LongestRoot = 12;
    private const int LevelsUnderRoot = 4;

    private readonly int _length;
    private readonly int[][] _patterns;
    private readonly List<int[]> _roots = [[]];

    public AvoiderList(int length, int[][] patterns, Meter meter)
    {
        (_length, _patterns) = (length, patterns);
        int longest = Math.Min(LongestRoot, length - LevelsUnderRoot);
        for (int depth = 1; depth <= longest && _roots.Count < EnoughRoots; depth++)
        {
            _roots.Clear();
            for (var tree = new AvoiderTree(depth, patterns, [], meter.NewBudget()); tree.MoveNext();)
            {
                _roots.Add([.. tree.Current]);
            }
        }
    }

    public override int ChunkCount => Math.Max(1, _roots.Count);

    public override bool IsFamily => true;

    public override Cursor Open(Meter meter) => new Walk(Tree([], meter), meter);

    public override Cursor Open(Meter meter, int? chunk, bool reuse) =>
        chunk < _roots.Count ? new Walk(Tree(_roots[chunk.Value], meter), meter) : Open(meter);

    public override void Weigh(Census census)
    {
        foreach (int[] permutation in _patterns.Concat(_roots))
        {
            census.AddArray(permutation.Length, sizeof(int));
        }
    }

    private AvoiderTree Tree(int[] root, Meter meter) => new(_length, _patterns, root, meter.NewBudget());

    private sealed class Walk(AvoiderTree tree, Meter meter) : Cursor
    {
        public override bool MoveNext(out Value element)
        {
            meter.Reserve(tree.Current.Length, sizeof(int));
            bool hasMore = tree.MoveNext();
            element = hasMore ? Value.Of(new IntList([.. tree.Current])) : default;
            return hasMore;
        }
    }
}
