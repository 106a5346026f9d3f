using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.Sampling;

/// <summary>Uniformly random sequences, each in O(length).</summary>
internal static class RandomSequences
{
    /// <summary>A permutation of 1..length, by the inside-out shuffle of Fisher and Yates.</summary>
    public static int[] Permutation(int length, SeededRandom random, Budget budget)
    {
        int[] items = new int[length];
        for (int position = 0; position < length; position++)
        {
            budget.Poll(position);
            int other = random.Below(position + 1);
            items[position] = items[other];
            items[other] = position + 1;
        }

        return items;
    }

    /// <summary>Independent values from 1..alphabetSize.</summary>
    public static int[] Word(int length, int alphabetSize, SeededRandom random, Budget budget)
    {
        int[] items = new int[length];
        for (int position = 0; position < length; position++)
        {
            budget.Poll(position);
            items[position] = random.Below(alphabetSize) + 1;
        }

        return items;
    }

    /// <summary>Independent values that are at least 0 and below 1.</summary>
    public static double[] Reals(int length, SeededRandom random, Budget budget)
    {
        double[] items = new double[length];
        for (int position = 0; position < length; position++)
        {
            budget.Poll(position);
            items[position] = random.Fraction();
        }

        return items;
    }
}
