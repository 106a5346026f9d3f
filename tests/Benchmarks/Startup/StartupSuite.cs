using System.Diagnostics;

namespace HeapLang.Benchmarks;

/// <summary>Publishes the command as it is installed, and an empty program alike, and starts them in turn.</summary>
internal sealed class StartupSuite : Suite
{
    private const int Rounds = 41;
    private const double Target = 2.5;
    private const string Query = "lhs [1, 5, 3, 2, 4]";

    private const string NoEscape = "let σ = [1, 5, 3, 2, 4]; lhs [2 * x for x in σ]";
    private const string Escape = "let σ = [1, 5, 3, 2, 4]; lhs csharp { σ.Select(x => 2 * x) }";

    private const string EmptyProject = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net10.0</TargetFramework>
            <UseCurrentRuntimeIdentifier>true</UseCurrentRuntimeIdentifier>
            <SelfContained>false</SelfContained>
          </PropertyGroup>
        </Project>
        """;

    public override string Name => "startup/eval";

    public override string Summary => "a first answer from the precompiled command, beside an empty .NET program";

    public override void Run()
    {
        using var folder = new ScratchFolder();
        Environment.SetEnvironmentVariable("HEAPLANG_CACHE", folder["cache"]);
        folder.Write("source/Program.cs", "return 0;");
        string empty = Publish(folder.Write("source/empty.csproj", EmptyProject), folder["empty"], "empty");
        string tool = Publish(Path.Combine(Repository.Root, "src", "Repl"), folder["tool"], "heaplang");
        (string Label, Func<TimeSpan> Start, object Target)[] cases =
        [
            ("empty program", () => Start(empty, [], "", ""), ""),
            ($"heaplang eval '{Query}'", () => Start(tool, ["eval", Query], "", "4\n"), Target),
            ("the same with an option", () => Start(tool, ["eval", Query, "--json"], "", "4\n"), ""),
            ("the same, piped into the REPL", () => Start(tool, [], Query, "4\n"), ""),
            ("with a variable and a loop", () => Start(tool, ["eval", NoEscape], "", "4\n"), ""),
            ("the loop in an escape, run again", () => Start(tool, ["eval", Escape], "", "4\n"), "1.5 times the last"),
        ];

        // In turn, so that a busy moment of the machine slows all alike.
        TimeSpan[][] rounds =
            [.. Enumerable.Range(0, Rounds).Select(_ => cases.Select(each => each.Start()).ToArray())];
        TimeSpan[][] times = [.. cases.Select((_, index) => rounds.Select(round => round[index]).Order().ToArray())];
        Header("program", "fastest", "median", "median / empty", "target, at most");
        foreach (((string label, _, object target), TimeSpan[] sorted) in cases.Zip(times))
        {
            Row(label, sorted[0], sorted[Rounds / 2], sorted[Rounds / 2] / times[0][Rounds / 2], target);
        }
    }

    private static string Publish(string project, string output, string name)
    {
        string[] settings = ["-c", "Release", "-p:PublishReadyToRun=true", "-nodeReuse:false"];
        Execute("dotnet", ["publish", project, "-o", output, .. settings], "");
        return Path.Combine(output, OperatingSystem.IsWindows() ? name + ".exe" : name);
    }

    private static TimeSpan Start(string program, string[] arguments, string input, string expected)
    {
        (string output, TimeSpan time) = Time(() => Execute(program, arguments, input));
        return output == expected ? time : throw new InvalidOperationException($"{program} printed {output}");
    }

    private static string Execute(string program, string[] arguments, string input)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true });
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} failed: {output}");
    }
}
