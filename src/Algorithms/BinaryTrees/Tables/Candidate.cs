namespace HeapLang.Algorithms.BinaryTrees.Tables;

/// <summary>A state that a join made, with the positions of the two states that it came from, and its class.</summary>
internal record struct Candidate(ulong Blocks, ulong Degrees, int Loss, int Left, int Right, int Class)
{
    /// <summary>How many candidates at the front are of the class of the first.</summary>
    public static int LengthOfClass(ReadOnlySpan<Candidate> candidates)
    {
        int length = 1;
        while (length < candidates.Length && candidates[length].Class == candidates[0].Class)
        {
            length++;
        }

        return length;
    }
}
