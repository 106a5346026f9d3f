using HeapLang.Diagnostics;

namespace HeapLang.Lang.Tests;

public class RenderingTests
{
    [Fact]
    public void A_diagnostic_has_its_code_place_line_and_hint() => Assert.Equal(
        """
        error HL0312: this order is not topological: d comes before its parent a
          --> test.heap:4:15
         4 | alpha G under γ
           |               ^
           = hint: an order lists parents first. This one fits when read backwards: try reverse(γ).
        """,
        Scripts.Fail("let G = dag { d -> a }\r\nlet γ = order { d, a }\r\n\r\nalpha G under γ").Message);

    [Fact]
    public void The_mark_lines_up_after_tabs_and_wide_characters()
    {
        Diagnostic error = Scripts.Fail("\t\"漢😀e\u0301\" + nope").Diagnostics[0];
        Assert.Equal(10, error.Column);
        Assert.EndsWith("\n   |             ^^^^", error.ToString().Split("\n   =")[0]);
    }

    [Fact]
    public void Only_the_marked_part_of_a_long_line_is_shown()
    {
        string numbers = string.Join(", ", Enumerable.Range(1, 5000));
        string[] lines = Scripts.Fail($"[{numbers}, nope, {numbers}]").Message.Split('\n');
        Assert.InRange(lines[2].Length, 1, 130);
        Assert.Equal(lines[2].IndexOf("nope", StringComparison.Ordinal), lines[3].IndexOf('^'));
    }

    [Fact]
    public void Control_characters_never_reach_the_terminal() =>
        Assert.DoesNotContain('\e', Scripts.Fail("assert false, \"\e[2J\" # \e").Message);

    [Fact]
    public void No_two_codes_share_a_number() => Assert.Distinct(Enum.GetValues<Code>());
}
