using HeapLang.Formats;

namespace HeapLang.Assistance;

/// <summary>Breaks help at its spaces, to fit the columns of a terminal.</summary>
internal static class WordWrap
{
    /// <summary>The rows of a line. A word that is wider than the columns has a row to itself.</summary>
    public static List<string> Rows(string line, int columns, string firstIndent, string laterIndent)
    {
        string[] words = line.Split(' ');
        List<string> rows = [firstIndent + words[0]];
        foreach (string word in words[1..])
        {
            if (DisplayText.Width($"{rows[^1]} {word}") > columns)
            {
                rows.Add(laterIndent + word);
            }
            else
            {
                rows[^1] += $" {word}";
            }
        }

        return rows;
    }
}
