namespace HeapLang.Lang.Tests;

public class SummaryTests
{
    [Theory]
    [InlineData("summary([2, 4, 4, 4, 5, 5, 7, 9]).stdev == sqrt(32 / 7)", "true")]
    [InlineData("summary(x + 1e15 for x in [1.0, 2.0, 3.0]).stdev", "1.0")]
    [InlineData("summary(x + 10^30 for x in 1..3).stdev", "1.0")]
    [InlineData("summary([0.1, 0.1, 0.1]).stdev", "0.0")]
    [InlineData("summary([1e200, 3e200]).stderr", "1e200")]
    [InlineData("summary([-1e-320, 1e-320]).stderr", "1e-320")]
    [InlineData("summary([3])", "{ count: 1, mean: 3.0, stdev: inf, stderr: inf, min: 3, max: 3 }")]
    [InlineData("summary([3, inf])", "{ count: 2, mean: inf, stdev: inf, stderr: inf, min: 3, max: inf }")]
    [InlineData("[median([3, 1, 2]), median([1, 3]), median([1, 2]), median([1.0, 3.0])]", "[2, 2, 1.5, 2.0]")]
    [InlineData("[median([1e308, 1.5e308]), median([1, inf]), median([1, 2, inf])]", "[1.25e308, inf, 2]")]
    [InlineData("median([10^30, 10^30 + 2]) - 10^30", "1")]
    [InlineData("[quantile(1..11, q) for q in [0, 0.1, 0.25, 1]]", "[1, 2, 3.5, 11]")]
    [InlineData("fit_line([[0, 0], [1, 1], [2, 0], [3, 1]]).slope", "0.2")]
    [InlineData(
        "let it = fit_line(0..3, [0, 1, 0, 1]); [it.intercept, it.r2, it.stderr - sqrt(0.08)]", "[0.2, 0.2, 0.0]")]
    [InlineData(
        "fit_line([1e15, 1e15 + 0.5], [1, 2])", "{ slope: 2.0, intercept: -1999999999999999.0, stderr: inf, r2: 1.0 }")]
    [InlineData("[round(0.125, 2), round(-0.125, 2), round(2.675, 2), round(1e300, 5)]", "[0.13, -0.13, 2.67, 1e300]")]
    [InlineData("[round(1250, -2), round(7, 3), round(inf, 1), round(2 / 3, 3)]", "[1300, 7, inf, 0.667]")]
    public void A_statistic_is_exact_until_its_last_rounding(string script, string value) =>
        Assert.Equal(value, Scripts.Run(script));

    [Theory]
    [InlineData("«summary([])»", "HL0305", "`summary`")]
    [InlineData("«median([])»", "HL0305", "`median`")]
    [InlineData("quantile([1], «95»)", "HL0304", "at most 1")]
    [InlineData("fit_line(«[1, 1]», [1, 2])", "HL0304", "two different x")]
    [InlineData("fit_line([1, 2], «[1]»)", "HL0306", "2 elements")]
    [InlineData("fit_line(«[[1, 2, 3]]»)", "HL0306", "2 elements")]
    [InlineData("«fit_line([1, 2], [1, inf])»", "HL0304", "infinite")]
    public void One_that_is_undefined_is_an_error(string marked, string code, string words) =>
        Scripts.AssertError(marked, code, words);
}
