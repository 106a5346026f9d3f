using System.Text.Json;

namespace HeapLang.Tool.Tests;

public sealed class InspectCommandTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void It_tells_how_a_table_is_read_and_what_is_passed_over() => Assert.Equal(
        """
        As read_graph:
          format       edgelist
          encoding     UTF-8
          separator    ";"
          header       line 1
          columns      "", "from", "to", "weight"
          read         columns 2 and 3
          holds        3 vertices and 2 edges
          first        a -- b, b -- c, c -- b
          passed over  2 other columns
          passed over  1 repeat of an edge
          call         read_graph("-")

        """,
        Heaplang.Pipe(";from;to;weight\n0;a;b;x\n1;b;c;y\n2;c;b;z\n", "inspect", "-").Output);

    [Theory]
    [InlineData("a.txt", "3 1 2 7 5 9 9 4 1 6", 0)]
    [InlineData("a.csv", "day,low,high\n2024-01-01,1.5,2.5\n2024-01-02,3.5,4.5", 3)]
    [InlineData("a \"b\".g6", "Bw\nBw", 0)]
    [InlineData("a.td", "s td 1 1 1\nb 1 1", 0)]
    [InlineData("a.txt", "[[1], [2, 3, 4, 5]]", 0)]
    [InlineData("a.txt", "0 5 2\n5 0 7\n2 7 0", 3)]
    public void Each_call_that_it_gives_runs(string name, string text, int exitCode)
    {
        Outcome outcome = Heaplang.Run("inspect", "--json", _scratch.Write(name, text));
        string[] calls = [.. outcome.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(line => JsonDocument.Parse(line).RootElement.GetProperty("call").EnumerateArray())
            .Select(call => call.GetString())];
        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.NotEmpty(calls);
        Assert.All(calls, call => Assert.Equal((call, 0), (call, Heaplang.Run("eval", call).ExitCode)));
    }

    [Fact]
    public void A_file_that_is_absent_or_unreadable_is_an_error()
    {
        Assert.Contains("no such file", Heaplang.Run("inspect", _scratch["absent.csv"]).Error);
        Outcome outcome = Heaplang.Run("inspect", _scratch.Write("a.sif", "a pp b"));
        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("SIF", outcome.Output);
    }
}
