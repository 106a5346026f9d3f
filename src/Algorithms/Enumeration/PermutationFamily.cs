using System.Numerics;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Enumeration;

/// <summary>
/// All permutations. A rank is a number whose digits, in falling bases, choose among the unused values.
/// </summary>
internal sealed class PermutationFamily(int length) : SequenceFamily(length)
{
    internal override BigInteger Count(SolveOptions? options = null)
    {
        var budget = new Budget(options);
        BigInteger factorial = BigInteger.One;
        for (int factor = 2; factor <= Length; factor++)
        {
            budget.Check();
            factorial *= factor;
        }

        return factorial;
    }

    private protected override ChunkPlan PlanChunks() => ChunkPlan.ForChoices(Length, position => Length - position);

    private protected override SequenceCursor CursorAt(ChunkPlan plan, int chunk) =>
        new Cursor(FirstWithPrefix(plan.FirstPrefix(chunk), plan.Depth, new Budget(null))!);

    private protected override int[]? Unrank(BigInteger rank, Budget budget) => FirstWithPrefix(rank, Length, budget);

    private int[]? FirstWithPrefix(BigInteger prefixRank, int depth, Budget budget)
    {
        int[] permutation = [.. Enumerable.Range(1, Length)];
        int[]? choices = MixedRadix.Digits(prefixRank, depth, position => Length - position, budget);
        for (int position = 0; position < choices?.Length; position++)
        {
            int chosen = permutation[position + choices[position]];
            Array.Copy(permutation, position, permutation, position + 1, choices[position]);
            permutation[position] = chosen;
        }

        return choices is null ? null : permutation;
    }

    private sealed class Cursor(int[] first) : SequenceCursor(first)
    {
        protected override int Advance()
        {
            int[] values = Current;
            int changed = values.Length - 2;
            while (changed >= 0 && values[changed] > values[changed + 1])
            {
                changed--;
            }

            if (changed < 0)
            {
                return -1;
            }

            int larger = values.Length - 1;
            while (values[larger] < values[changed])
            {
                larger--;
            }

            (values[changed], values[larger]) = (values[larger], values[changed]);
            for (int left = changed + 1, right = values.Length - 1; left < right; left++, right--)
            {
                (values[left], values[right]) = (values[right], values[left]);
            }

            return changed;
        }
    }
}
