namespace HeapLang.Lang.Tests;

/// <summary>The examples assert their own values; here they must run, and show them.</summary>
public class SweepExampleTests
{
    [Theory]
    [InlineData("oeis.heap", "A111111: [1, 2, 0, 2, 6, 46, 338, 2926]")]
    [InlineData("sweeps/lhs-table.heap", "4: [1, 7, 11, 5]")]
    [InlineData("sweeps/alphabet-table.heap", "3: [1, 4, 1]")]
    [InlineData("sweeps/greedy.heap", "keeps 3 of [1, 5, 4, 2, 3]")]
    public void An_example_holds(string name, string shown) =>
        Assert.Contains(shown, Scripts.Run(File.ReadAllText(Path.Combine(Repository.Root, "examples", name))));
}
