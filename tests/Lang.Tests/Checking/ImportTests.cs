namespace HeapLang.Lang.Tests;

public sealed class ImportTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_file_runs_once_without_its_tests_and_finds_its_own_imports()
    {
        _folder.Write("lib/base.heap", "print(\"base\")\nlet k = 2\ntest \"own\" { assert false }");
        _folder.Write("lib/twice.heap", "import \"base.heap\"\nfn twice(x: Int) = k * x");
        Assert.Equal(
            "base\n[6, 10]", Run("import \"lib/twice.heap\"\nimport \"lib/base.heap\"\nlet k = 10\n[twice(3), k]"));
    }

    [Fact]
    public void An_imported_file_does_not_see_its_importer()
    {
        _folder.Write("lib.heap", "\nsecret");
        Diagnostic error = Assert.Single(Fail("let secret = 1\nimport \"lib.heap\"").Diagnostics);
        Assert.Equal(("HL0201", "lib.heap", 2), (error.Code, error.FileName, error.Line));
    }

    [Fact]
    public void A_failure_is_placed_in_the_file_that_has_it()
    {
        _folder.Write("lib.heap", "fn first(xs: [Int]) = xs[1]");
        Diagnostic error = Assert.Single(Fail("import \"lib.heap\"\nfirst([])").Diagnostics);
        Assert.Equal(("HL0301", "lib.heap"), (error.Code, error.FileName));
    }

    [Fact]
    public void A_cycle_is_refused()
    {
        _folder.Write("a.heap", "import \"b.heap\"");
        _folder.Write("b.heap", "import \"a.heap\"");
        Assert.Contains("leads back", Assert.Single(Fail("import \"a.heap\"").Diagnostics).Message);
    }

    [Fact]
    public void A_missing_file_is_one_error_and_its_names_are_no_others() =>
        Assert.Contains("no such file", Assert.Single(Fail("import \"gone.heap\"\nhelper(1)").Diagnostics).Message);

    private string Run(string script) => Scripts.Run(script, path: _folder["main.heap"]);

    private HeapException Fail(string script) => Assert.Throws<HeapException>(() => Run(script));
}
