namespace HeapLang.Testing;

/// <summary>The sequence queries straight from their definitions: every element tries every parent.</summary>
public static class BruteForceHeaps
{
    public static int Longest(int[] sequence, int arity)
    {
        int[] free = new int[sequence.Length];
        int best = 0;
        Extend(0, 0);
        return best;

        void Extend(int position, int kept)
        {
            best = Math.Max(best, kept);
            if (kept + sequence.Length - position <= best)
            {
                return;
            }

            free[position] = arity;
            if (kept == 0)
            {
                Extend(position + 1, 1);
            }

            UnderEachParent(sequence, free, position, () => Extend(position + 1, kept + 1));
            free[position] = 0;
            Extend(position + 1, kept);
        }
    }

    public static int FewestHeaps(int[] sequence, int arity)
    {
        int[] free = [.. sequence.Select(_ => arity)];
        int best = sequence.Length;
        Extend(0, 0);
        return best;

        void Extend(int position, int heaps)
        {
            if (position == sequence.Length || heaps >= best)
            {
                best = Math.Min(best, heaps);
                return;
            }

            UnderEachParent(sequence, free, position, () => Extend(position + 1, heaps));
            Extend(position + 1, heaps + 1);
        }
    }

    private static void UnderEachParent(int[] sequence, int[] free, int position, Action proceed)
    {
        for (int parent = 0; parent < position; parent++)
        {
            if (free[parent] > 0 && sequence[parent] <= sequence[position])
            {
                free[parent]--;
                proceed();
                free[parent]++;
            }
        }
    }
}
