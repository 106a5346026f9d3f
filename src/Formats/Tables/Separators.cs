namespace HeapLang.Formats;

/// <summary>Finds what parts the cells of a table.</summary>
internal static class Separators
{
    // On a tie the earlier one wins: a comma also occurs in numbers and titles.
    public const string Candidates = "\t;|,";

    /// <summary>The candidate that gives the most lines the same number of cells.</summary>
    public static char Detect(List<string> lines, FileFormat? format)
    {
        bool isDelimited = format is FileFormat.Csv or FileFormat.Tsv;
        (char best, int bestScore) = (isDelimited ? Table.NoSeparator : ' ', 0);
        foreach (char candidate in Candidates)
        {
            int score = lines.Select(line => CountOutsideQuotes(line, candidate, isDelimited)).Where(count => count > 0)
                .CountBy(count => count).Select(group => group.Value).DefaultIfEmpty().Max();
            bool isCommon = isDelimited || score * 2 >= lines.Count || format == FileFormat.AdjacencyList;
            if (score > bestScore && isCommon && !IsOnlyInTitle(lines, candidate))
            {
                (best, bestScore) = (candidate, score);
            }
        }

        return format switch
        {
            FileFormat.Tsv when lines.Exists(HasTab) => '\t',
            FileFormat.EdgeList or FileFormat.AdjacencyList when best == '\t'
                && (!lines.Skip(1).All(HasTab) || lines.TrueForAll(StartsWithTwoNumbers)) => ' ',
            _ => best,
        };
    }

    private static bool HasTab(string line) => line.Contains('\t', StringComparison.Ordinal);

    // Edge lists mix tabs and spaces freely, so a tab alone is the separator only for labels that may hold spaces.
    private static bool StartsWithTwoNumbers(string line)
    {
        var words = new Words(line);
        return NumberText.IsNumber(words.Next()) && NumberText.IsNumber(words.Next());
    }

    // As in "Sales, by month" above a single column of plain numbers.
    private static bool IsOnlyInTitle(List<string> lines, char candidate) =>
        lines.FindIndex(line => Cells.LooksLikeData(line)) is > 1 and int first
        && !lines.Skip(first - 1).Any(line => line.Contains(candidate, StringComparison.Ordinal));

    private static int CountOutsideQuotes(string line, char separator, bool isDelimited)
    {
        int count = 0;
        bool quoted = false;
        for (int index = 0; index < line.Length && (isDelimited || quoted || line[index] != '{'); index++)
        {
            if (line[index] is '(' or '[' && !quoted && !isDelimited)
            {
                index += Math.Max(0, Words.BracketedLength(line.AsSpan(index)) - 1);
            }

            quoted ^= line[index] == '"';
            count += line[index] == separator && !quoted ? 1 : 0;
            index += quoted && !isDelimited && line[index] == '\\' ? 1 : 0;
        }

        return count;
    }
}
