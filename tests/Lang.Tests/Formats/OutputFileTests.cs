using HeapLang.Algorithms.Limits;
using HeapLang.Formats;

namespace HeapLang.Lang.Tests.Formats;

public sealed class OutputFileTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_failure_halfway_leaves_the_old_file_and_nothing_else()
    {
        _scratch.Write("a.txt", "old");
        Assert.Throws<TimeoutException>(() => Replace("a.txt", output =>
        {
            output.Write(new string('x', 1 << 20));
            throw new TimeoutException();
        }));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_scratch.Root))));
    }

    [Fact]
    public void A_path_that_ends_in_gz_is_compressed()
    {
        Replace("a.txt.gz", output => output.WriteLine("1 2"));
        Assert.Equal([0x1F, 0x8B], File.ReadAllBytes(_scratch["a.txt.gz"])[..2]);
        Assert.Equal("1 2", TestFile.Load(_scratch["a.txt.gz"]).SequenceText());
    }

    [Fact]
    public void A_link_stays_a_link_and_its_target_keeps_its_mode()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Links and modes are Unix's.");
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        _scratch.Write("target", "old");
        File.SetUnixFileMode(_scratch["target"], Private);
        File.CreateSymbolicLink(_scratch["link"], "target");
        Replace("link", output => output.Write("new"));
        Assert.Equal(("new", Private),
            (File.ReadAllText(_scratch["target"]), File.GetUnixFileMode(_scratch["target"])));
    }

    [Theory]
    [InlineData("absent/a.txt", "its folder does not exist")]
    [InlineData(".", "this is a folder, not a file")]
    public void A_path_that_cannot_be_written_gives_the_cause(string name, string cause) =>
        Assert.Equal(cause, Assert.Throws<InputException>(() => Replace(name, output => output.Write("x"))).Message);

    private void Replace(string name, Action<TextWriter> write) =>
        OutputFile.Replace(_scratch[name], name, new Budget(null), write);
}
