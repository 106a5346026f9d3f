using System.Diagnostics;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Hosting;
using HeapLang.Tool.Scripts;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Testing;

/// <summary>
/// Runs scripts as tests. A failed test does not stop the others; an error outside the tests ends its file.
/// </summary>
internal sealed class TestRunner(Func<Session> newSession, ScriptLauncher launcher, TestLog log, Streams streams)
{
    private const string WholeScript = "(the script)";

    public void Run(List<string> files)
    {
        // All are checked first, so that a slip in --set is found before any time is spent.
        var scripts = files.Select(Load).OfType<Script>().ToList();
        if (log.ExitCode == ExitCode.Success)
        {
            launcher.RequireParameters();
        }

        scripts.ForEach(RunScript);
    }

    // A line of an imported file would be taken for one of this file.
    private static int LineIn(string file, Location place) =>
        place.Source.Name == file ? place.Source.LineOf(place.Span.Start) + 1 : 1;

    private static Diagnostic FirstError(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics.First(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    private Script? Load(string path)
    {
        var broken = new TestResult(ScriptFiles.NameOf(path), 1, WholeScript, TestOutcome.Broken);
        try
        {
            Session session = newSession();
            return new Script(session, launcher.Check(session, ScriptFiles.Read(path, streams)).Require());
        }
        catch (HeapException failure)
        {
            int line = LineIn(broken.File, FirstError(failure.Diagnostics).Location);
            Fail(broken with { Line = line }, failure.Diagnostics, (ExitCode)failure.Kind);
        }
        catch (InputException failure)
        {
            ExitCode code = failure.IsLimit ? ExitCode.Limit : ExitCode.Runtime;
            log.Add(broken with { Line = failure.Line ?? 1, Message = failure.Message }, code);
            streams.Complain($"{failure.Place}: {failure.Message}", failure.Hint);
        }

        return null;
    }

    private void RunScript(Script script)
    {
        string file = script.Program.Source.Name;
        ProgramRun run = launcher.Start(script.Session, script.Program);
        bool isBroken = false;
        foreach (Step step in script.Program.Steps)
        {
            var skipped =
                new TestResult(file, LineIn(file, step.Location), step.TestName ?? WholeScript, TestOutcome.Skipped);
            if (!isBroken && log.ExitCode != ExitCode.Interrupted)
            {
                isBroken = !RunStep(run, step, skipped) && step.TestName is null;
            }
            else if (step.TestName is not null)
            {
                log.Add(skipped);
            }
        }

        launcher.ContinueAfter(run);
    }

    private bool RunStep(ProgramRun run, Step step, TestResult result)
    {
        long start = Stopwatch.GetTimestamp();
        TestResult Ended(TestOutcome outcome) =>
            result with { Outcome = outcome, Time = Stopwatch.GetElapsedTime(start) };

        try
        {
            run.Perform(step, show: false);
            if (step.TestName is not null)
            {
                log.Add(Ended(TestOutcome.Passed));
            }

            return true;
        }
        catch (HeapException failure)
        {
            bool isFailedTest = step.TestName is not null && failure.Kind != HeapErrorKind.Limit;
            TestOutcome outcome = failure.Kind == HeapErrorKind.Assertion ? TestOutcome.Failed : TestOutcome.Broken;
            Fail(Ended(outcome), failure.Diagnostics, isFailedTest ? ExitCode.Failed : (ExitCode)failure.Kind);
        }
        catch (HeapCanceledException interruption)
        {
            Fail(Ended(TestOutcome.Broken), [interruption.Diagnostic], ExitCode.Interrupted);
        }

        return false;
    }

    private void Fail(TestResult result, IReadOnlyList<Diagnostic> diagnostics, ExitCode code)
    {
        string detail = string.Join("\n\n", diagnostics);
        log.Add(result with { Message = FirstError(diagnostics).Message, Detail = detail }, code);
        streams.Report(diagnostics);
    }

    private sealed record Script(Session Session, CheckedProgram Program);
}
