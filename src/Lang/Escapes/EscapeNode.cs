using System.Runtime.ExceptionServices;
using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Interop;
using HeapLang.Values;

namespace HeapLang.Escapes;

/// <summary>
/// Runs an escape, with the narrowest C# numbers that hold each variable. When its arithmetic overflows, it runs again
/// with wider ones.
/// </summary>
/// <param name="escape">The escape.</param>
/// <param name="inputs">One for each of its variables.</param>
/// <param name="codeStart">Where its code starts in the script.</param>
/// <param name="location">Its place, from the keyword to the closing brace.</param>
internal sealed class EscapeNode(Escape escape, EscapeInput[] inputs, int codeStart, Location location)
    : LocatedNode(escape.Result, location)
{
    private const int StepsPerRun = 16;

    protected override Value Compute(Frame frame)
    {
        frame.Tick(StepsPerRun);
        Value[] values = Array.ConvertAll(inputs, input => input.Source.Evaluate(frame));
        IntWidth[] widths = [.. inputs.Select((input, index) => input.WidthOf(values[index], frame))];
        using var output = new EscapeOutput(frame);
        Value? result;
        while ((result = Attempt(values, widths, output, frame)) is null)
        {
            widths = [.. widths.Select((width, index) => CanWiden(width, index) ? width + 1 : width)];
            output.Rewind();
        }

        output.Finish();
        return result.Value;
    }

    private static bool IsOfTheScript(Exception failure) =>
        failure is ProblemException or LimitExceededException or SolveCanceledException or OutOfMemoryException;

    private bool CanWiden(IntWidth width, int input) => inputs[input].HasInts && width < IntWidth.BigInteger;

    /// <summary>The result, or null when wider numbers are worth a try.</summary>
    private Value? Attempt(Value[] values, IntWidth[] widths, EscapeOutput output, Frame frame)
    {
        LoadedEscape code = escape.Load(widths, frame);
        object?[] arguments =
            [.. inputs.Select((input, index) => input.Export(values[index], code.Exporters[index], frame))];
        using var guard = new EscapeGuard(frame, output);
        Value? result = null;
        Exception? failure = null;
        try
        {
            // A lazy sequence runs the escape's code as it is converted.
            result = new FromDotNet(frame, values).Convert(code.Run(arguments), Type);
        }
        catch (Exception thrown)
        {
            failure = thrown is AggregateException ofTasks ? ofTasks.Flatten().InnerException ?? thrown : thrown;
        }

        if (guard.Failure is not null || (failure is not null && IsOfTheScript(failure)))
        {
            ExceptionDispatchInfo.Throw(guard.Failure ?? failure!);
        }

        return failure is null || (failure is OverflowException && widths.Where(CanWiden).Any())
            ? result
            : throw Explain(failure, guard.Blamed is var (_, site) ? code.Sites[site] : null);
    }

    private ProblemException Explain(Exception failure, TextSpan? statement)
    {
        Problem problem = failure is OverflowException ? EscapeErrors.Overflow() : EscapeErrors.Threw(failure);
        return problem.Raise(
            statement is var (start, end) ? Location with { Span = new(codeStart + start, codeStart + end) } : null,
            failure);
    }
}
