using HeapLang.Evaluation;
using HeapLang.Hosting;
using HeapLang.Tool.Interactive;

namespace HeapLang.Tool.Tests.Interactive;

/// <summary>The line editor within this process. In the keys, `|` separates what arrives at different times.</summary>
public sealed class EditorTests
{
    [Theory]
    [InlineData("one two three\e[1;5D\e[1;5DX\r", "one Xtwo three")]
    [InlineData("σ₁+γ.size\eb\ebX\efY\r", "σ₁+XγY.size")]
    [InlineData("one two\u0001X\u0005Y\r", "Xone twoY")]
    [InlineData("one f(two)\u0017\r", "one")]
    [InlineData("one.two\e\u007f3\u0001\u0019\r", "twoone.3")]
    [InlineData("one two\eb\u000b\u0002\u0015x\r", "x")]
    [InlineData("ab\u0014\r", "ba")]
    [InlineData("abc\u0001\u0004\e[3~\r", "c")]
    [InlineData("a😀\u007fb\r", "ab")]
    [InlineData("ae\u0301b\e[D\e[DX\r", "aXe\u0301b")]
    [InlineData("a\e[15~\e[1;2P\u0007\u0000\eqb\r", "ab")]
    [InlineData("ab\e|[|D|X\r", "aXb")]
    [InlineData("\u007f\e[D\e[C\e[B\u0014\u0017x\r", "x")]
    [InlineData("abc\u0003", "")]
    [InlineData("\u0004", null)]
    [InlineData("half", null)]
    [InlineData("1\e\r2\r", "1\n2")]
    [InlineData("[10,\r|20]\e[AX\r", "[10X,\n20]")]
    [InlineData("[12\e[D\r|]\r", "[12\n]")]
    [InlineData(":time [1,\r|2]\r", ":time [1,\n2]")]
    [InlineData("csharp {\r|var s = \"}\";\r|s }\r", "csharp {\nvar s = \"}\";\ns }")]
    [InlineData("1 + )\r", "1 + )")]
    [InlineData("\"open\r", "\"open")]
    [InlineData("\e[200~a\tb\r\n|c\e[2|01~\r", "a\tb\nc")]
    [InlineData("if true then 1\r\nelse 2\r\n", "if true then 1\nelse 2")]
    [InlineData("\e[A\e[A\e[A\e[A\r", "oldest")]
    [InlineData("draft\e[A\e[B\e[B\r", "draft")]
    [InlineData("\u0012est\u0012\e[C!\r", "oldest!")]
    [InlineData("\u0012olx\u007f\r", "oldest")]
    [InlineData("\\sig\t\\_1\t + \\Omega\t\r", "σ₁ + Ω")]
    [InlineData("random\t\r", "random_")]
    [InlineData("random\t\t\r", "random_dag")]
    [InlineData("random_\t\e[Z\r", "random_words")]
    [InlineData("inversi()\e[D\e[D\t\r", "inversions()")]
    [InlineData("zzz\t\r", "zzz")]
    [InlineData(":help treew\t\r", ":help treewidth")]
    [InlineData(":type inversi\t\r", ":type inversions")]
    [InlineData("\"no/such/folder/\t|\"\r", "\"no/such/folder/\"")]
    public void Keys_edit_the_input(string keys, string? input) => Assert.Equal(input, Edit(keys).Input);

    [Theory]
    [InlineData("1234567890123456", "heap> 12345678901234\n56", 1, 2)]
    [InlineData("12345678901234", "heap> 12345678901234", 1, 0)]
    [InlineData("12345678901234|\u007f", "heap> 1234567890123", 0, 19)]
    [InlineData("1234567890123456|\u0001|X", "heap> X1234567890123\n456", 0, 7)]
    [InlineData("日本語|\e[D", "heap> 日本語", 0, 10)]
    [InlineData("1234567890123語x|\e[D\e[D", "heap> 1234567890123\n語x", 1, 0)]
    [InlineData("e\u0301x|\e[D", "heap> e\u0301x", 0, 7)]
    [InlineData("[1,\r|\t2|\e[A", "heap> [1,\n  ...     2", 0, 8)]
    [InlineData("\e[200~\e[2J\e[201~", "heap> \\u{1b}[2J", 0, 15)]
    [InlineData("\\p\t", "heap> \\p\n  π  \\pi\n  φ  \\phi\n  ψ  \\psi\n  ′  \\prime", 0, 8)]
    [InlineData("\\p\t|i", "heap> \\pi", 0, 9)]
    [InlineData("[\r|\r|\r|\r|\r|\r|6|\e[A\e[A\e[A\e[A\e[A\e[A", "heap> [\n  ...\n  ...\n  ...\n  ...\n  ...", 0, 6)]
    public void The_screen_follows_the_input(string keys, string text, int row, int column) =>
        Assert.Equal((text, row, column), Edit(keys).LastPicture);

    [Fact]
    public void A_very_long_paste_can_be_entered_and_cut()
    {
        string list = $"[{string.Join(", ", Enumerable.Range(0, 5000))}]";

        Assert.Equal(list, Edit($"\e[200~{list}\e[201~\u0015\u0019\r").Input);
        Assert.Equal($"len({list})", Edit($"\e[200~{list}\e[201~\u0001len(\u0005)\r").Input);
    }

    private static (string Input, (string Text, int Row, int Column) LastPicture) Edit(string keys)
    {
        var history = new History(null, Assert.Fail);
        history.Add("oldest");
        history.Add("newest");
        var terminal = new ScriptedTerminal(new Queue<string>(keys.Split('|')));
        var completer = new Completer(new Session(new HeapOptions(), new ScriptOutput(TextWriter.Null, null)));
        return (new LineEditor(terminal, history, completer, usesColour: true).Read(), terminal.LastPicture);
    }

    private sealed class ScriptedTerminal(Queue<string> bursts) : ITerminal
    {
        private readonly Screen _screen = new(20, 6);

        public (int Columns, int Rows) Size => (20, 6);

        public bool HasInput => false;

        /// <summary>The screen and its cursor when the editor last waited for a key.</summary>
        public (string Text, int Row, int Column) LastPicture { get; private set; }

        public string Receive()
        {
            LastPicture = (_screen.Text, _screen.Row, _screen.Column);
            return bursts.TryDequeue(out string burst) ? burst : "";
        }

        public void Write(string text) => _screen.Write(text);

        public void SetEditing(bool isEditing)
        {
        }

        public void Suspend() => throw new NotSupportedException();
    }
}
