using System.Runtime.Versioning;
using HeapLang.Escapes;

namespace HeapLang.Lang.Tests.Escapes;

[UnsupportedOSPlatform("windows")]
public sealed class EscapeStoreTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    private string Folder => _scratch["cache"];

    private string[] Entries => Directory.Exists(Folder) ? Directory.GetFiles(Folder) : [];

    private HeapOptions Caching => Scripts.Trusting with { EscapeCacheFolder = Folder };

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("let r = { a: [1], b: \"x\" }; csharp { int unused; (r, new[] { (1.5, r.b) }) }")]
    [InlineData("fn f(n: Int) = n * n; [csharp { f(n) } for n in [2, 10 ^ 6]]")]
    [InlineData("let G = grid(2, 2); csharp { Console.WriteLine(1.5); MaximumBinaryTree.Find(G) }.size")]
    public void What_comes_from_disk_behaves_as_what_was_compiled(string script)
    {
        (string, string) Outcome()
        {
            List<Diagnostic> warnings = [];
            return (Scripts.Run(script, Caching, warnings), string.Join('\n', warnings));
        }

        (string, string) first = Outcome();
        DateTime[] written = [.. Entries.Select(File.GetLastWriteTimeUtc)];
        Assert.NotEmpty(written);
        Assert.Equal(first, Outcome());
        Assert.Equal(written, Entries.Select(File.GetLastWriteTimeUtc));
    }

    [Fact]
    public void The_key_holds_the_types_of_the_variables_and_functions()
    {
        Assert.Equal("2", Scripts.Run("let x = 1; csharp { x + x }", Caching));
        Assert.Equal("\"aa\"", Scripts.Run("let x = \"a\"; csharp { x + x }", Caching));
        Assert.Equal("2", Scripts.Run("fn f() = 1; csharp { f() + f() }", Caching));
        Assert.Equal("3.0", Scripts.Run("fn f() = 1.5; csharp { f() + f() }", Caching));
    }

    [Fact]
    public void A_damaged_entry_is_a_miss_and_is_written_again()
    {
        EscapeStore store = EscapeStore.Open(Folder);
        store.Write("key", output => output.Write("value"));
        byte[] whole = File.ReadAllBytes(Assert.Single(Entries));
        for (int place = 0; place < whole.Length; place++)
        {
            Assert.All([whole[..place], [.. whole[..place], (byte)(whole[place] ^ 1), .. whole[(place + 1)..]]],
                damaged =>
            {
                File.WriteAllBytes(Entries[0], damaged);
                Assert.Null(store.Read("key", input => input.ReadString()));
            });
        }

        Scripts.Run("csharp { 6 * 7 }", Caching);
        Array.ForEach(Entries, entry => File.WriteAllText(entry, "damaged, and long enough"));
        Assert.Equal("42", Scripts.Run("csharp { 6 * 7 }", Caching));
        Assert.Equal(3, Entries.Count(entry => new FileInfo(entry).Length > 100));
    }

    [Fact]
    public void Writers_and_readers_at_once_see_whole_entries_or_none()
    {
        string value = new('x', 50_000);
        Parallel.For(0, 200, new ParallelOptions { MaxDegreeOfParallelism = 8 }, round =>
        {
            EscapeStore store = EscapeStore.Open(Folder);
            store.Write($"{round % 3}", output => output.Write(value));
            store.Prune(mostEntries: 6);
            Assert.Equal(value, store.Read($"{round % 3}", input => input.ReadString()) ?? value);
        });
        Assert.InRange(Entries.Length, 1, 3);
    }

    [Fact]
    public void The_entries_used_longest_ago_go_first_and_other_files_stay()
    {
        EscapeStore store = EscapeStore.Open(Folder);
        string other = _scratch.Write("cache/notes.txt", new string('x', 9000));
        foreach (int key in Enumerable.Range(0, 5))
        {
            string[] before = Entries;
            store.Write($"{key}", output => output.Write(new string('x', 1000)));
            File.SetLastWriteTimeUtc(Entries.Except(before).Single(), DateTime.UtcNow.AddDays(key - 9));
        }

        store.Read("0", input => input.ReadString());
        store.Prune(mostBytes: 4000);
        Assert.Equal([0, 3, 4], Enumerable.Range(0, 5).Where(key => store.Read($"{key}", input => "") is not null));
        Assert.True(File.Exists(other));
    }

    [Theory]
    [InlineData("cache", "770")]
    [InlineData("cache", "707")]
    [InlineData("cache", "500")]
    [InlineData("", "777")]
    public void A_folder_that_others_can_write_or_that_cannot_be_written_is_not_used(string folder, string mode)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no such modes.");
        Assert.NotNull(EscapeStore.Open(Folder));
        File.SetUnixFileMode(_scratch[folder], (UnixFileMode)Convert.ToInt32(mode, 8));
        Assert.Null(EscapeStore.Open(Folder));
        Assert.Equal("1", Scripts.Run("csharp { 1 }", Caching));
        Assert.Empty(Entries);
    }

    [Fact]
    public void Nor_is_one_that_belongs_to_another_user()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess, "Only root can give one away.");
        Assert.NotNull(EscapeStore.Open(Folder));
        System.Diagnostics.Process.Start("chown", ["65534", Folder]).WaitForExit();
        Assert.Null(EscapeStore.Open(Folder));
    }

    [Fact]
    public void A_path_that_is_no_folder_only_costs_a_compilation() => Assert.Equal(
        "1", Scripts.Run("csharp { 1 }", Scripts.Trusting with { EscapeCacheFolder = _scratch.Write("file", "") }));
}
