using System.Numerics;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Enumeration;

/// <summary>All words over an alphabet. A word is its rank written in that base, with digits from 1.</summary>
internal sealed class WordFamily(int length, int alphabetSize) : SequenceFamily(length)
{
    internal override BigInteger Count(SolveOptions? options = null) => BigInteger.Pow(alphabetSize, Length);

    private protected override ChunkPlan PlanChunks() => ChunkPlan.ForChoices(Length, _ => alphabetSize);

    private protected override SequenceCursor CursorAt(ChunkPlan plan, int chunk) =>
        new Cursor(FirstWithPrefix(plan.FirstPrefix(chunk), plan.Depth, new Budget(null))!, alphabetSize);

    private protected override int[]? Unrank(BigInteger rank, Budget budget) =>
        alphabetSize == 0 && Length > 0 ? null : FirstWithPrefix(rank, Length, budget);

    private int[]? FirstWithPrefix(BigInteger prefixRank, int depth, Budget budget) =>
        MixedRadix.Digits(prefixRank, depth, _ => alphabetSize, budget) is { } digits
            ? [.. digits.Select(digit => digit + 1), .. Enumerable.Repeat(1, Length - depth)]
            : null;

    private sealed class Cursor(int[] first, int alphabetSize) : SequenceCursor(first)
    {
        protected override int Advance()
        {
            int[] values = Current;
            int changed = values.Length - 1;
            while (changed >= 0 && values[changed] == alphabetSize)
            {
                values[changed--] = 1;
            }

            if (changed >= 0)
            {
                values[changed]++;
            }

            return changed;
        }
    }
}
