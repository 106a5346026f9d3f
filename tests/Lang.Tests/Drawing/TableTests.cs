namespace HeapLang.Lang.Tests.Drawing;

public class TableTests
{
    [Theory]
    [InlineData("[{ n: 8, mean_loss: -1 / 3, who: \"50% & co\" }], format: \"tex\", view: \"table\"", """
        \begin{tabular}{rrl}
        \hline
        n & mean\_loss & who \\
        \hline
        8 & $-$0.3333 & 50\% \& co \\
        \hline
        \end{tabular}%
        """)]
    [InlineData("[{ n: 8, s: { a: \"x|<y>\\n*z*\" } }], format: \"md\"", """
        |   n | s.a                |
        | --: | ------------------ |
        |   8 | x\|&lt;y&gt; \*z\* |
        """)]
    [InlineData("[[2, tally([2, 4, 4])], [3, tally([3])]], format: \"md\"", """
        |   n |   2 |   3 |   4 |
        | --: | --: | --: | --: |
        |   2 |   1 |   0 |   2 |
        |   3 |   0 |   1 |     |
        """)]
    [InlineData("[tally([1]), tally([1, 2])], format: \"csv\", view: \"triangle\", offset: 0", "n,1,2\n0,1,\n1,1,1")]
    [InlineData("[1, 1, 2], format: \"bfile\", offset: 0", "0 1\n1 1\n2 2")]
    [InlineData("[5, 6], format: \"bfile\", offset: -1", "-1 5\n0 6")]
    public void A_table_is_written(string arguments, string text) =>
        Assert.Equal(text, Scripts.Run($"write({arguments.Replace("], format", "], \"-\", format")})"));

    [Theory]
    [InlineData("[1 / 2, 4 / 2, 1 / 8]", "", "0.500 2.000 0.125")]
    [InlineData("[1000 / 3, 1 / 30]", "", "333.333 0.033")]
    [InlineData("[2 / 3, -1 / 3000]", ", digits: 2", "0.67 0.00")]
    [InlineData("[1e-20, 1.5, inf]", "", "1.000e-20 1.500e0 inf")]
    [InlineData("[1 / 2, 10^20 / 1]", "", "5.000e-1 100000000000000000000")]
    [InlineData("[2^70]", ", digits: 2", "1180591620717411303424")]
    public void Reals_line_up_and_no_Int_is_rounded(string column, string options, string cells) => Assert.Equal(
        cells.Split(' '),
        Scripts.Run($"write({column}, \"-\", format: \"md\"{options})").Split('\n')[2..]
            .Select(row => row.Trim('|', ' ')));

    [Theory]
    [InlineData("write([1], \"-\", format: \"csv\", offset: «0»)", "for a b-file")]
    [InlineData("write([1], \"-\", format: \"svg\", digits: «2»)", "for tables")]
    [InlineData("write([1], \"-\", format: \"csv\", width: «200»)", "for pictures")]
    [InlineData("write([1], \"-\", format: \"svg\", view: «\"table\"»)", "a table is written as")]
    [InlineData("write(«[1]», \"-\", format: \"md\", view: \"triangle\")", "made of tallies")]
    [InlineData("write(«[[[1, 2], [1, 3]]]», \"-\", format: \"md\", view: \"triangle\")", "row 1 is no tally")]
    [InlineData("write(«[{ n: 1 }]», \"-\", format: \"svg\")", "`plot` makes a figure")]
    public void An_option_is_never_ignored(string marked, string words) => Scripts.AssertError(marked, "HL0304", words);
}
