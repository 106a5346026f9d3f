using HeapLang.Algorithms;
using HeapLang.Formats;

namespace HeapLang.Api.Tests;

public sealed class DataFileTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_graph_is_read_with_its_labels_solved_and_written()
    {
        string path = _scratch.Write("star.csv", "w,p,q\n5,hub,a\n6,hub,b\n7,hub,c\n8,hub,d\n");
        LabelledGraph star = new DataFile(path) { Options = new() { Columns = ("p", 3) } }.ReadGraph();
        Tree tree = MaximumBinaryTree.Find(star.Graph);
        Assert.Equal(4, tree.Size);
        Assert.Contains(star.Names.IndexOf("hub"), tree.Vertices);

        var copy = new DataFile(_scratch["star.graph"]);
        copy.Write(star);
        Assert.Equal(star.Graph.Edges, Assert.Single(copy.ReadGraphs()).Graph.Edges);
        Assert.Equal("hub", copy.ReadGraph().Names[0]);
    }

    [Fact]
    public void A_guess_is_thrown_unless_someone_listens()
    {
        string path = _scratch.Write("a.csv", "day,n\nmon,1.5\ntue,2\nTotal,3.5\n");
        Assert.Equal(4, Assert.Throws<InputException>(new DataFile(path).ReadSequence).Line);
        List<InputException> warnings = [];
        Assert.Equal([1.5, 2], new DataFile(path) { OnWarning = warnings.Add }.ReadSequence());
        Assert.Contains("footer:", Assert.Single(warnings).Hint);
    }

    [Fact]
    public void A_number_is_not_rounded_in_silence() =>
        Assert.Throws<InputException>(new DataFile(_scratch.Write("a.txt", "9007199254740993")).ReadSequence);
}
