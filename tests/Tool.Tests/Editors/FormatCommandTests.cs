using System.Runtime.Versioning;
using System.Text;
using HeapLang.Formats;

namespace HeapLang.Tool.Tests;

public sealed class FormatCommandTests : IDisposable
{
    private const string Untidy = "let x = 1\nlet y=x\n";
    private const string Tidy = "let x = 1\nlet y = x\n";

    private readonly ScratchFolder _folder = new();

    public static bool IsUnix => !OperatingSystem.IsWindows();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_examples_are_formatted() =>
        Assert.Equal(new Outcome(0, "", ""), Heaplang.Run("fmt", "--check", Path.Combine(Repository.Root, "examples")));

    [Fact]
    public void Check_names_the_first_line_that_would_change_and_writes_nothing()
    {
        string untidy = _folder.Write("deep/a.heap", Untidy);
        _folder.Write("b.heap", Tidy);
        Assert.Equal(new Outcome(1, $"{untidy}:2: not formatted\n", ""), Heaplang.Run("fmt", "--check", _folder.Root));
        Assert.Equal(Untidy, File.ReadAllText(untidy));
    }

    [Fact]
    public void Only_the_scripts_that_change_are_written()
    {
        string untidy = _folder.Write("a.heap", Untidy);
        string tidy = _folder.Write("b.heap", Tidy);
        string other = _folder.Write("c.txt", Untidy);
        File.SetLastWriteTimeUtc(tidy, DateTime.UnixEpoch);

        Assert.Equal(new Outcome(0, $"formatted {untidy}\n", ""), Heaplang.Run("fmt", _folder.Root));
        Assert.Equal((Tidy, Untidy), (File.ReadAllText(untidy), File.ReadAllText(other)));
        Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(tidy));
        Assert.Equal(3, Directory.GetFiles(_folder.Root).Length);
        Assert.Equal(new Outcome(0, "", ""), Heaplang.Run("fmt", "--check", _folder.Root));
    }

    [Fact]
    public void A_script_with_a_syntax_error_is_left_alone_and_the_others_are_formatted()
    {
        string broken = _folder.Write("a.heap", "let x=[1,2\n");
        string untidy = _folder.Write("b.heap", Untidy);
        Outcome outcome = Heaplang.Run("fmt", _folder.Root);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("error HL0103", outcome.Error);
        Assert.Contains($"{broken}:1:7", outcome.Error);
        Assert.Equal(("let x=[1,2\n", Tidy), (File.ReadAllText(broken), File.ReadAllText(untidy)));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16le", true)]
    [InlineData("utf-16le", false)]
    [InlineData("utf-16be", true)]
    [InlineData("utf-32", true)]
    [InlineData("cp1252", false)]
    public void A_file_keeps_its_encoding_and_its_line_ends(string name, bool isMarked)
    {
        Encoding encoding = TextDecoding.Named(name);
        byte[] Encode(string text) => [.. isMarked ? encoding.Preamble : [], .. encoding.GetBytes(text)];
        string path = _folder["a.heap"];
        File.WriteAllBytes(path, Encode("# café €\r\nlet x=1"));

        Assert.Equal(0, Heaplang.Run("fmt", path).ExitCode);
        Assert.Equal(Encode("# café €\r\nlet x = 1\r\n"), File.ReadAllBytes(path));
        Assert.Equal(new Outcome(0, "", ""), Heaplang.Run("fmt", "--check", path));
    }

    [Fact(Skip = "Links and modes are tried on Unix.", SkipUnless = nameof(IsUnix))]
    [UnsupportedOSPlatform("windows")]
    public void A_file_is_replaced_whole_and_keeps_its_links_and_its_mode()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        string target = _folder.Write("a.heap", Untidy);
        File.SetUnixFileMode(target, Mode);
        File.CreateSymbolicLink(_folder["link.heap"], target);
        using var earlierReader =
            new StreamReader(new FileStream(target, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));

        Assert.Equal(0, Heaplang.Run("fmt", _folder["link.heap"]).ExitCode);
        Assert.Equal((Tidy, Untidy), (File.ReadAllText(target), earlierReader.ReadToEnd()));
        Assert.Equal(target, new FileInfo(_folder["link.heap"]).LinkTarget);
        Assert.Equal(Mode, File.GetUnixFileMode(target));
    }

    [Fact]
    public void Standard_input_is_formatted_to_standard_output()
    {
        Assert.Equal(new Outcome(0, Tidy, ""), Heaplang.Pipe(Untidy, "fmt", "-"));
        Assert.Equal(new Outcome(0, Tidy, ""), Heaplang.Pipe(Tidy, "fmt", "-"));
        Assert.Equal(new Outcome(1, "<stdin>:2: not formatted\n", ""), Heaplang.Pipe(Untidy, "fmt", "--check", "-"));
    }

    [Fact]
    public void A_misspelt_option_stops_all_writing()
    {
        string untidy = _folder.Write("a.heap", Untidy);
        Outcome outcome = Heaplang.Run("fmt", "--chekc", untidy);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("did you mean `--check`?", outcome.Error);
        Assert.Equal(Untidy, File.ReadAllText(untidy));
    }

    [Fact]
    public void A_missing_file_is_an_error()
    {
        Outcome outcome = Heaplang.Run("fmt", _folder["missing.heap"]);
        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("there is no such file", outcome.Error);
    }
}
