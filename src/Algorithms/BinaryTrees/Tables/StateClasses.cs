using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>
/// The result of a join while it is being made. States with the same degrees and members form a class, of which only a
/// basis of least loss is kept (see <see cref="CutPolynomial"/>). Once a basis spans all partitions of up to r links,
/// its largest loss is a bar: the join need not even look at pairs that would lose as much.
/// </summary>
/// <param name="quota">Counts work and memory.</param>
/// <param name="seeksPath">
/// Whether no capacity is above 2. A member can then take one more edge, so the rest of a path makes at most m / 2
/// links among m members. A state that needs more is useless, and so is all of a polynomial below that degree.
/// </param>
internal sealed class StateClasses(TableQuota quota, bool seeksPath = false)
{
    private const int NoBasis = -1;

    private readonly PairIndex _classIndex = new(quota);
    private readonly WideStates _wide = new(quota);
    private StateClass[] _classes = [];
    private Row[] _rows = [];
    private Candidate[] _candidates = [];
    private int _classCount;
    private int _rowCount;
    private int _mostLoss;

    public void Clear(int mostLoss)
    {
        _mostLoss = mostLoss;
        _classIndex.Clear();
        _wide.Clear();
        _classCount = _rowCount = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(ulong degrees, ulong members)
    {
        int number = _classIndex.NumberOf(degrees, members);
        if (number == _classCount)
        {
            Open(BitOperations.PopCount(members));
        }

        return number;
    }

    /// <summary>For each number of links, the loss from which a state with no more links is of no use.</summary>
    /// <remarks>The last of the eight holds for any number.</remarks>
    public ReadOnlySpan<int> BarsOf(int number) => _classes[number].Bars;

    public void Offer(int number, ulong blocks, int loss, int left, int right)
    {
        ref StateClass target = ref _classes[number];
        (ulong degrees, ulong members) = _classIndex[number];
        if (target.FirstRow == NoBasis)
        {
            _wide.Offer(new Candidate(blocks, degrees, loss, left, right, number));
        }
        else if (Insert(ref target, new Row(CutPolynomial.Of(blocks, members), blocks, loss, left, right)))
        {
            LowerBars(ref target);
        }

        // A state that connects all its members stands in for the whole class.
        if (blocks == Partitions.Of(members) && loss < target.Bars[^1])
        {
            LowerAllBars(ref target, loss);
        }
    }

    /// <summary>What is left of each class. Call it once for each join.</summary>
    public Span<Candidate> Collect()
    {
        ReadOnlySpan<Candidate> wide = _wide.Reduce();
        int count = wide.Length;
        quota.Fit(ref _candidates, count);
        wide.CopyTo(_candidates);
        for (int number = 0; number < _classCount; number++)
        {
            ref StateClass source = ref _classes[number];
            quota.Fit(ref _candidates, count + BitOperations.PopCount(source.Pivots));
            for (ulong pivots = source.Pivots; pivots != 0; pivots &= pivots - 1)
            {
                ref Row row = ref _rows[source.FirstRow + BitOperations.TrailingZeroCount(pivots)];
                if (row.Loss <= source.Bars[^1])
                {
                    _candidates[count++] =
                        new(row.Blocks, _classIndex[number].First, row.Loss, row.Left, row.Right, number);
                }
            }
        }

        return _candidates.AsSpan(0, count);
    }

    private void Open(int members)
    {
        quota.Fit(ref _classes, _classCount + 1);
        ref StateClass opened = ref _classes[_classCount++];
        (opened.Pivots, opened.Members, opened.FirstRow) = (0, members, NoBasis);
        opened.FewestLinks = seeksPath ? Math.Max(0, members - 1) / 2 : 0;
        ((Span<int>)opened.Bars).Fill(_mostLoss + 1);
        ((Span<int>)opened.Bars)[..Math.Min(opened.FewestLinks, CutPolynomial.MostMembers)].Clear();
        if (members <= CutPolynomial.MostMembers)
        {
            opened.FirstRow = _rowCount;
            quota.Fit(ref _rows, _rowCount += CutPolynomial.Dimension(members));
        }
    }

    // Gaussian elimination from the highest degree down. Each pivot keeps the row of less loss and passes the other on.
    private bool Insert(ref StateClass target, Row row)
    {
        bool isKept = false;
        int highest = Math.Max(0, target.Members - 1);
        for (int degree = highest; row.Polynomial != 0 && degree >= target.FewestLinks; degree--)
        {
            for (ulong terms; (terms = row.Polynomial & CutPolynomial.MonomialsOfDegree[degree]) != 0;)
            {
                int pivot = BitOperations.TrailingZeroCount(terms);
                ref Row held = ref _rows[target.FirstRow + pivot];
                if ((target.Pivots & (1UL << pivot)) == 0)
                {
                    target.Pivots |= 1UL << pivot;
                    held = row;
                    return true;
                }

                if (row.Loss < held.Loss)
                {
                    (held, row, isKept) = (row, held, true);
                }

                row.Polynomial ^= held.Polynomial;
            }
        }

        return isKept;
    }

    private void LowerBars(ref StateClass target)
    {
        ulong all = ulong.MaxValue >> (64 - CutPolynomial.Dimension(target.Members));
        for (int degree = target.FewestLinks, bar = 0; degree < target.Members; degree++)
        {
            ulong pivots = CutPolynomial.MonomialsOfDegree[degree] & all;
            if ((pivots & ~target.Pivots) != 0)
            {
                return;
            }

            for (; pivots != 0; pivots &= pivots - 1)
            {
                bar = Math.Max(bar, _rows[target.FirstRow + BitOperations.TrailingZeroCount(pivots)].Loss);
            }

            target.Bars[degree] = Math.Min(target.Bars[degree], bar);
        }
    }

    private static void LowerAllBars(ref StateClass target, int loss) =>
        Vector256.Min(Vector256.Create<int>(target.Bars), Vector256.Create(loss)).CopyTo(target.Bars);

    private record struct Row(ulong Polynomial, ulong Blocks, int Loss, int Left, int Right);

    private struct StateClass
    {
        public ulong Pivots;
        public int FirstRow;
        public int Members;
        public int FewestLinks;
        public BarsByLinks Bars;
    }

    [InlineArray(CutPolynomial.MostMembers + 1)]
    private struct BarsByLinks
    {
        private int _first;
    }
}
