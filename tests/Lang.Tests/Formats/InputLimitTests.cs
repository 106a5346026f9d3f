using System.IO.Compression;
using HeapLang.Algorithms;
using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

public class InputLimitTests
{
    [Theory]
    [InlineData("g.gr", "p tw 2000000000 1\n1 2")]
    [InlineData("g.gr", "p tw 99999999999999999999999 1\n1 2")]
    [InlineData("g.col", "p edge 2 2000000000\ne 1 2")]
    [InlineData("g.mtx", "%%MatrixMarket matrix coordinate pattern general\n2000000000 2000000000 0")]
    [InlineData("g.metis", "2000000000 1")]
    [InlineData("g.net", "*Vertices 2000000000")]
    [InlineData("g.stp", "SECTION Graph\nNodes 2000000000")]
    [InlineData("g.hcp", "TYPE: HCP\nDIMENSION: 2000000000")]
    [InlineData("g.leda", "LEDA.GRAPH\nvoid\nvoid\n2000000000")]
    [InlineData("g.txt", "2000000000\n1 2")]
    [InlineData("g.s6", ":~~~~~~~~")]
    [InlineData("g.td", "s td 2000000000 1 1")]
    public void A_header_that_claims_too_much_allocates_nothing(string name, string text)
    {
        var file = new TestFile(name, text);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.True(Assert.Throws<InputException>(() => name == "g.td" ? file.Decomposition() : file.Graph()).IsLimit);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Theory]
    [InlineData("g.dot", "graph ", "{")]
    [InlineData("g.gml", "graph [ ", "a [ ")]
    [InlineData("g.graphml", "<graphml>", "<a>")]
    [InlineData("g.gexf", "<gexf>", "<a>")]
    [InlineData("g.txt", "", "(")]
    [InlineData("g.json", "{\"a\": ", "[")]
    public void Deep_nesting_is_refused(string name, string start, string level) => Assert.True(
        Assert.Throws<InputException>(
            new TestFile(name, start + string.Concat(Enumerable.Repeat(level, 50_000))).Graph).IsLimit);

    [Fact]
    public void A_gzip_bomb_is_refused()
    {
        byte[] member = TestFile.Gzip([.. Enumerable.Repeat((byte)'\n', 1 << 20)]);
        var bomb = new TestFile("a.gz", [.. Enumerable.Repeat(member, 5000).SelectMany(bytes => bytes)]);
        var fault = Assert.Throws<InputException>(bomb.SequenceText);
        Assert.True(fault.IsLimit);
        Assert.Contains("unpacks", fault.Message);
    }

    [Fact]
    public void A_workbook_that_is_a_bomb_is_refused()
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            using Stream entry = archive.CreateEntry("xl/workbook.xml").Open();
            entry.Write(new byte[100_000_000]);
        }

        Assert.True(Assert.Throws<InputException>(new TestFile("a.xlsx", packed.ToArray()).SequenceText).IsLimit);
    }

    [Theory]
    [InlineData("<!ENTITY a 'x'><!ENTITY e '&a;&a;&a;'>")]
    [InlineData("<!ENTITY e SYSTEM 'other.txt'>")]
    public void An_XML_entity_is_never_expanded(string entities)
    {
        var file = new TestFile(
            "g.graphml", $"<!DOCTYPE graphml [{entities}]><graphml><graph><node id='&e;'/></graph></graphml>");
        Assert.Contains("never expanded", Assert.Throws<InputException>(file.Graph).Hint);
    }

    [Fact]
    public void Reading_honours_the_memory_limit()
    {
        var limits = new SolveOptions { MaxMemory = 1 << 20 };
        string side = $"{{ {string.Join(' ', Enumerable.Range(0, 2000))} }}";
        Assert.Throws<LimitExceededException>(
            () => GraphFiles.ReadGraph(new TestFile("g.gr", "p tw 40000000 0").Open(limits)));
        Assert.Throws<LimitExceededException>(
            () => GraphFiles.ReadGraph(new TestFile("g.dot", $"graph {{ {side} -- {side} }}").Open(limits)));
    }

    [Fact]
    public void Reading_honours_cancellation() => Assert.ThrowsAny<OperationCanceledException>(() =>
        SequenceFiles.Read(
            new TestFile("a.txt", "1").Open(new SolveOptions { CancellationToken = new(canceled: true) })));
}
