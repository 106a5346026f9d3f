using System.Globalization;

namespace HeapLang.Formats;

/// <summary>The b-files of the OEIS: on each line an index, one more than the last, and a term.</summary>
internal static class BFileReader
{
    public static NumberList Read(InputText input)
    {
        input.File.Note("format", FileFormat.BFile.Name());
        var terms = new NumberReader(input, '.');
        long? expected = null;
        foreach (ReadOnlySpan<char> line in new Lines(input))
        {
            if (line[0] == '#')
            {
                continue;
            }

            var words = new Words(line.IndexOf('#') is >= 0 and int comment ? line[..comment] : line);
            ReadOnlySpan<char> first = words.Next();
            if (IndexIn(first) is not long index || index != (expected ?? index))
            {
                string wanted = expected is null ? "an index" : $"the index {expected}";
                throw input.Error(
                    first, $"expected {wanted}, but found {Wording.Quote(first)}",
                    "column: 2 reads the terms whatever their indices");
            }

            ReadOnlySpan<char> term = words.Next();
            terms.Add(term, input.OffsetOf(term));
            input.ExpectEnd(ref words, "the index and the term");
            expected = index + 1;
        }

        return terms.Finish();
    }

    /// <summary>Whether these lines are pairs whose first numbers count up, as those of a b-file do.</summary>
    public static bool Resembles(IReadOnlyList<string> lines) => lines.Count >= 2
        && IndexOfPair(lines[0]) is long first
        && lines.Index().All(line => IndexOfPair(line.Item) == first + line.Index);

    private static long? IndexOfPair(string line)
    {
        var words = new Words(line);
        long? index = IndexIn(words.Next());
        return !words.Next().IsEmpty && words.Rest.IsEmpty ? index : null;
    }

    private static long? IndexIn(ReadOnlySpan<char> word) =>
        long.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long index) ? index : null;
}
