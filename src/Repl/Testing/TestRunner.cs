using System.Diagnostics;
using HeapLang.Algorithms;
using HeapLang.Checking;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Hosting;
using HeapLang.Printing;
using HeapLang.Tool.Commands;
using HeapLang.Tool.Terminal;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Tool.Testing;

/// <summary>
/// Runs scripts as tests. A failed test does not stop the others; an error outside the tests ends its file.
/// </summary>
internal sealed class TestRunner(
    Func<Session> newSession, SolveOptions limits, Dictionary<string, string> overrides, Streams streams, bool asJson)
{
    private const string WholeScript = "(the script)";

    private static readonly RecordType JsonResult = new(
        [
            new("file", HeapType.Text),
            new("line", HeapType.Int),
            new("test", HeapType.Text),
            new("outcome", HeapType.Text)
        ]);

    private ExitCode _exitCode;

    public List<TestResult> Results { get; } = [];

    /// <summary>
    /// Runs the files and prints the totals. The exit code is the highest that any failure calls for.
    /// </summary>
    public ExitCode Run(List<string> files)
    {
        // All are checked first, so that a slip in --set is found before any time is spent.
        var scripts = files.Select(Load).OfType<Script>().ToList();
        if (_exitCode == ExitCode.Success)
        {
            ScriptFiles.RequireParameters(overrides.Keys, [.. scripts.SelectMany(script => script.Parameters)]);
        }

        scripts.ForEach(RunScript);
        int passed = Results.Count(result => result.Outcome == TestOutcome.Passed);
        int failed = Results.Count(result => result.IsFailure);
        int skipped = Results.Count - passed - failed;
        streams.WriteLine(asJson
            ? $$"""{"passed":{{passed}},"failed":{{failed}},"skipped":{{skipped}}}"""
            : $"{passed} passed, {failed} failed" + (skipped > 0 ? $", {skipped} skipped" : ""));
        return _exitCode;
    }

    private Script? Load(string file)
    {
        try
        {
            Session session = newSession();
            Compilation compilation = session.Compile(ScriptFiles.Read(file, streams), limits, overrides);
            Program program = compilation.Require();
            streams.Report(compilation.Diagnostics);
            return new Script(program.Source.Name, session, program, compilation.Parameters);
        }
        catch (HeapException failure)
        {
            Fail(
                new TestResult(file, failure.Diagnostics[0].Line, WholeScript, TestOutcome.Broken),
                failure.Diagnostics,
                (ExitCode)failure.Kind);
        }
        catch (InputException failure)
        {
            Record(
                new TestResult(file, failure.Line ?? 1, WholeScript, TestOutcome.Broken) { Message = failure.Message },
                ExitCode.Runtime);
            streams.Complain($"{failure.Place}: {failure.Message}", failure.Hint);
        }

        return null;
    }

    private void RunScript(Script script)
    {
        ProgramRun run = script.Session.Start(script.Program, limits);
        bool isBroken = false;
        foreach (Step step in script.Program.Steps)
        {
            int line = step.Location.Source.LineOf(step.Location.Span.Start) + 1;
            var result = new TestResult(script.File, line, step.TestName ?? WholeScript, TestOutcome.Skipped);
            if (!isBroken && _exitCode != ExitCode.Interrupted)
            {
                isBroken = !RunStep(run, step, result) && step.TestName is null;
            }
            else if (step.TestName is not null)
            {
                Record(result, ExitCode.Success);
            }
        }
    }

    private bool RunStep(ProgramRun run, Step step, TestResult result)
    {
        long start = Stopwatch.GetTimestamp();
        TestResult Ended(
            TestOutcome outcome) => result with { Outcome = outcome, Time = Stopwatch.GetElapsedTime(start) };
        try
        {
            run.Perform(step, show: false);
            if (step.TestName is not null)
            {
                Record(Ended(TestOutcome.Passed), ExitCode.Success);
            }

            return true;
        }
        catch (HeapException failure)
        {
            bool isFailedTest = step.TestName is not null && failure.Kind != HeapErrorKind.Limit;
            Fail(
                Ended(failure.Kind == HeapErrorKind.Assertion ? TestOutcome.Failed : TestOutcome.Broken),
                failure.Diagnostics,
                isFailedTest ? ExitCode.Failed : (ExitCode)failure.Kind);
        }
        catch (HeapCanceledException interruption)
        {
            Fail(Ended(TestOutcome.Broken), [interruption.Diagnostic], ExitCode.Interrupted);
        }

        return false;
    }

    private void Fail(TestResult result, IReadOnlyList<Diagnostic> diagnostics, ExitCode code)
    {
        string message = diagnostics.First(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Message;
        Record(result with { Message = message, Detail = string.Join("\n\n", diagnostics) }, code);
        streams.Report(diagnostics);
    }

    private void Record(TestResult result, ExitCode code)
    {
        Results.Add(result);
        _exitCode = code > _exitCode ? code : _exitCode;
        string outcome = result.IsFailure ? "failed" : result.Outcome == TestOutcome.Passed ? "passed" : "skipped";
        Value fields =
            Value.Record(Value.Of(result.File), Value.Of(result.Line), Value.Of(result.Name), Value.Of(outcome));
        streams.WriteLine(asJson
            ? JsonText.Write(fields, JsonResult, new Meter(SolveOptions.Default))
            : DisplayText.Printable(
                $"{(result.IsFailure ? "FAILED" : outcome),-7} {result.File}:{result.Line}  {result.Name}"));
    }

    private sealed record Script(string File, Session Session, Program Program, IReadOnlyCollection<string> Parameters);
}
