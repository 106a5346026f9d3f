using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Values;

namespace HeapLang.Escapes;

/// <summary>
/// Runs an escape, with the narrowest C# numbers that hold each variable. When its arithmetic overflows, it runs again
/// with wider ones.
/// </summary>
/// <param name="escape">The escape.</param>
/// <param name="inputs">One for each of its variables and functions.</param>
/// <param name="codeStart">Where its code starts in the script.</param>
/// <param name="location">Its place, from the keyword to the closing brace.</param>
internal sealed class EscapeNode(Escape escape, EscapeInput[] inputs, int codeStart, Location location)
    : LocatedNode(escape.Facts.Result, location)
{
    private const int StepsPerRun = 4;

    private readonly bool _isPure = escape.Facts.Impurity is null;
    private readonly bool _handlesText = escape.Facts.HandlesText;

    protected override Value Compute(Frame frame)
    {
        frame.Tick(StepsPerRun);
        if (_isPure && frame.Scratch.Find(this) is EscapeRun { IsBusy: false } run && run.TryFill(frame))
        {
            return Invoke(run) ?? RunAnew(frame, failed: run);
        }

        return RunAnew(frame, failed: null);
    }

    private static bool IsOfTheScript(Exception failure) => failure
        is ProblemException or LimitExceededException or SolveCanceledException or OutOfMemoryException;

    private Value? Invoke(EscapeRun run) =>
        _handlesText ? EscapeGuard.InInvariantCulture(run, static run => run.Invoke()) : run.Invoke();

    private Value RunAnew(Frame frame, EscapeRun? failed)
    {
        IntWidth[] widths = Array.ConvertAll(
            inputs, input => input.Source is { } source ? input.WidthOf(source.Evaluate(frame), frame) : IntWidth.Int);
        using EscapeOutput? output = _isPure ? null : new EscapeOutput(frame);
        while (true)
        {
            if (failed is not null)
            {
                widths = Widen(widths, failed);
                output?.Rewind();
            }

            var run = new EscapeRun(escape.Load(widths, frame), inputs, Type, new EscapeGuard(frame, output));
            run.TryFill(frame);
            if ((_isPure ? Invoke(run) : run.Guard.WithTasks(() => Invoke(run))) is not { } result)
            {
                failed = run;
                continue;
            }

            if (_isPure && Array.TrueForAll(widths, width => width == IntWidth.Int))
            {
                frame.Scratch.Keep(this, run);
            }

            output?.Finish();
            return result;
        }
    }

    /// <summary>The widths to try next, if the run failed by an overflow and there are any. Else it throws.</summary>
    private IntWidth[] Widen(IntWidth[] widths, EscapeRun failed)
    {
        Exception failure = failed.Guard.Failure ?? failed.Thrown!;
        bool isItsOwn = failed.Guard.Failure is null || failure == failed.Guard.Blamed?.Failure;
        IntWidth[] wider = [.. widths.Select(
            (width, index) => inputs[index].HasInts && width < IntWidth.BigInteger ? width + 1 : width)];
        if (failure is OverflowException && !wider.SequenceEqual(widths))
        {
            return wider;
        }

        // Thrown afresh: to keep its stack trace would take quadratic time in a recursion through the script.
        if (!isItsOwn || IsOfTheScript(failure))
        {
            throw failure;
        }

        Problem problem = failure is OverflowException ? EscapeErrors.Overflow() : EscapeErrors.Threw(failure);
        throw problem.Raise(
            failed.BlamedStatement is var (start, end)
                ? Location with { Span = new(codeStart + start, codeStart + end) }
                : null,
            failure);
    }
}
