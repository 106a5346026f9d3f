using HeapLang.Syntax;

namespace HeapLang.Lang.Tests.Escapes;

public sealed class CSharpBlockTests
{
    [Theory]
    [InlineData(""" "}" + "\"}" + "\\" + "" """)]
    [InlineData(""" '}' + '\'' + '"' + '\\' + '\u007D' + '{' """)]
    [InlineData(" 1 /* } */ // }\n")]
    [InlineData(""" @"\" + @"a""}" + @"" + @class """)]
    [InlineData(""" $"{{ {(a ? "}" : "{")} {x:0'} {new { b = 1 }.b,3} }}" + $"{{{x}}}" """)]
    [InlineData(""" $@"\{x}""}}" + @$"{$"{"}"}"}" + $"{global::A.B}" """)]
    [InlineData("""" """ "" } """ + $$""" { {{ "}" }} {{{x}}} } """ + $"""{x:N}""" """")]
    [InlineData("\n#region it's }\n1\n#endregion \"\n")]
    [InlineData(" if (a) { b(); } else { c[0] = (1; } ")]
    public void Only_its_own_brace_ends_an_escape(string code) =>
        Assert.Equal(code.Length + 1, CSharpBlock.FindEnd(code + "} + \"}\" }", 0));

    [Theory]
    [InlineData(" { }")]
    [InlineData(" /* }")]
    [InlineData(" @\" }")]
    [InlineData(" '\\")]
    public void An_escape_may_never_end(string code) => Assert.Null(CSharpBlock.FindEnd(code, 0));
}
