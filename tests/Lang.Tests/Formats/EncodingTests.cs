using System.Text;
using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

public class EncodingTests
{
    private static readonly Encoding Windows = CodePagesEncodingProvider.Instance.GetEncoding(1252);

    private static readonly Encoding[] Unicode =
        [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, new UTF32Encoding(true, true)];

    [Theory]
    [InlineData("a.txt", "1\n2\n")]
    [InlineData("a.csv", "Größe\n1\n2\n")]
    [InlineData("a.json", "[1,\n2]\n")]
    public void A_sequence_is_the_same_however_it_was_saved(string name, string text) =>
        Assert.All(Savings(text).Append(Windows.GetBytes(text)),
            bytes => Assert.Equal("1 2", new TestFile(name, bytes).SequenceText()));

    [Theory]
    [InlineData("p tw 2 1\n1 2\n")]
    [InlineData("1 2\n")]
    [InlineData("A_\n")]
    [InlineData("graph {\n1 -- 2 }\n")]
    [InlineData(
        "<?xml version='1.0' encoding='utf-8'?>\n<graphml><graph>"
        + "<node id='1'/><node id='2'/><edge source='1' target='2'/></graph></graphml>")]
    public void A_graph_is_the_same_however_it_was_saved(string text) =>
        Assert.All(Savings(text), bytes => Assert.Equal("1 2 | 1-2", new TestFile("-", bytes).GraphText()));

    [Fact]
    public void A_script_is_the_same_in_every_Unicode_encoding()
    {
        const string Script = "let σ = [1, 2]\r\nlhs σ";
        foreach (Encoding encoding in Unicode)
        {
            Assert.Equal(Script, ReadScript(encoding.GetBytes(Script)));
            Assert.Equal(Script, ReadScript([.. encoding.Preamble, .. encoding.GetBytes(Script)]));
        }
    }

    [Fact]
    public void A_code_page_in_a_script_matters_only_outside_comments()
    {
        Assert.Equal("1 # café", ReadScript(Windows.GetBytes("1 # café")));
        var fault = Assert.Throws<InputException>(() => ReadScript(Windows.GetBytes("1\r\n\"# café\"")));
        Assert.Equal("s.heap:2:7", fault.Place);
    }

    [Fact]
    public void A_guessed_code_page_is_reported_when_it_reaches_a_label()
    {
        var guessed = new TestFile("g.txt", Windows.GetBytes("Köln Bonn"));
        Assert.Equal("Bonn Köln | Bonn-Köln", guessed.GraphText());
        Assert.Contains("encoding:", Assert.Single(guessed.Warnings).Hint);

        Encoding cyrillic = TextDecoding.Named("windows-1251");
        var named = new TestFile("g.txt", cyrillic.GetBytes("Омск Уфа"), new ReadOptions { Encoding = cyrillic });
        Assert.Equal("Омск Уфа | Омск-Уфа", named.GraphText());
        Assert.Empty(named.Warnings);
    }

    [Fact]
    public void Labels_that_differ_only_in_how_an_accent_is_encoded_are_reported()
    {
        var file = new TestFile("g.txt", "Köln Bonn\nKo\u0308ln Ulm");
        Assert.Equal(4, file.Graph().Names.Count);
        Assert.Equal(2, Assert.Single(file.Warnings).Line);
    }

    [Fact]
    public void Gzip_of_several_members_is_read_whole() =>
        Assert.Equal("1 2",
            new TestFile("a.gz", [.. TestFile.Gzip([.. "1\n"u8]), .. TestFile.Gzip([.. "2\n"u8])]).SequenceText());

    [Fact]
    public void Gzip_that_is_cut_short_anywhere_is_refused()
    {
        byte[] whole = TestFile.Gzip(Encoding.ASCII.GetBytes(string.Join('\n', Enumerable.Range(0, 100))));
        for (int length = 2; length < whole.Length; length++)
        {
            Assert.Contains(
                "cut short", Assert.Throws<InputException>(new TestFile("a.gz", whole[..length]).SequenceText).Message);
        }
    }

    [Fact]
    public void A_workbook_is_named_for_what_it_is() =>
        Assert.Contains("Excel",
            Assert.Throws<InputException>(new TestFile("a.csv", [0x50, 0x4B, 3, 4, 20, 0]).SequenceText).Message);

    private static string ReadScript(byte[] bytes) => TextDecoding.ReadScript(new MemoryStream(bytes), "s.heap");

    private static IEnumerable<byte[]> Savings(string text) =>
        from encoding in Unicode
        from lineEnd in new[] { "\n", "\r\n", "\r" }
        from mark in new[] { [], encoding.GetPreamble() }
        let bytes = mark.Concat(encoding.GetBytes(text.ReplaceLineEndings(lineEnd))).ToArray()
        from saved in new[] { bytes, TestFile.Gzip(bytes) }
        select saved;
}
