namespace HeapLang.Diagnostics;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
internal static class Spelling
{
    private const int LongestName = 64;

    /// <summary>The hint "did you mean …?", or null when no candidate is close.</summary>
    public static string? DidYouMean(string name, IEnumerable<string> candidates)
    {
        // Any short name is one edit from many others, so there only a change of case is a likely slip.
        int allowed = name.Length <= 2 ? 0 : (name.Length + 2) / 4;
        string? closest = candidates
            .Where(candidate => name.Length <= LongestName && Math.Abs(candidate.Length - name.Length) <= allowed)
            .Select(candidate => (Name: candidate, Edits: Edits(name.ToUpperInvariant(), candidate.ToUpperInvariant())))
            .Where(candidate => candidate.Edits <= allowed && candidate.Name != name)
            .Where(candidate => name.Length > 3 || !ChangesLetter(name, candidate.Name))
            .OrderBy(candidate => candidate.Edits)
            .ThenBy(candidate => candidate.Name, StringComparer.Ordinal)
            .FirstOrDefault().Name;
        return closest is null ? null : $"did you mean `{closest}`?";
    }

    // Among words of three letters that gives another word, as with `lis` and `lhs`.
    private static bool ChangesLetter(string a, string b) =>
        a.Length == b.Length && !a.ToUpperInvariant().Order().SequenceEqual(b.ToUpperInvariant().Order());

    // The Levenshtein distance, with a swap of neighbours as one edit.
    private static int Edits(string a, string b)
    {
        int[,] edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                int replaced = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(replaced, Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
