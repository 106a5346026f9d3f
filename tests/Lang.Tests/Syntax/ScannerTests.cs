using HeapLang.Syntax;
using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.Lang.Tests;

public sealed class ScannerTests
{
    [Theory]
    [InlineData("σ₁′", NAME, 3)]
    [InlineData("e\u0301語٣", NAME, 4)]
    [InlineData("𝒢𝟙", NAME, 4)]
    [InlineData("\u00A0\uFEFFx", NAME, 3)]
    [InlineData("₁", STRAY, 1)]
    [InlineData("≤", STRAY, 1)]
    [InlineData("\u2028", STRAY, 1)]
    [InlineData("😀", STRAY, 2)]
    [InlineData("# 😀\u00A0≤", COMMENT, 6)]
    public void Characters_beyond_ASCII_go_by_their_Unicode_class(string text, int kind, int end)
    {
        Token token = Assert.Single(SyntaxTree.Scan(text));

        Assert.Equal((kind, end), (token.Kind, token.Span.End));
    }

    [Fact]
    public void Half_a_surrogate_pair_is_one_stray_character() => Assert.Equal(
        [(STRAY, 1), (NAME, 3), (STRAY, 4)],
        SyntaxTree.Scan("\uDC00𝒢\uD800").Select(token => (token.Kind, token.Span.End)));
}
