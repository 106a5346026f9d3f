using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Hosting;

/// <summary>
/// One run of a program, step by step. What a step defines is kept as soon as it ends, so a later failure loses
/// nothing. Every failure leaves as a <see cref="HeapException"/> or a <see cref="HeapCanceledException"/>.
/// </summary>
internal readonly struct ProgramRun(CheckedProgram program, Frame frame, Dictionary<string, Binding> bindings)
{
    private readonly Value[] _globals = frame.Globals;

    public Frame Frame { get; } = frame;

    /// <summary>Runs the first steps, showing the value of each that has one, and stops at the first failure.</summary>
    public void RunSteps(int count)
    {
        for (int index = 0; index < count; index++)
        {
            Perform(program.Steps[index], show: true);
        }
    }

    public Value Perform(Step step, bool show)
    {
        try
        {
            (Frame.WhyInfinite, Frame.Notes) = (null, null);
            Frame.ReleaseTo(0);
            Value value = Frame.Keep(step.Node.Evaluate(Frame), 0);
            foreach ((Definition definition, Func<Value[], Value> read) in step.Exports)
            {
                bindings[definition.Name] = new Binding(definition, read(_globals));
            }

            if (show && step.Node.Type != HeapType.Nothing)
            {
                Show(value, step);
            }

            return value;
        }
        catch (Exception failure)
        {
            throw Translate(failure, step.Location);
        }
    }

    /// <summary>
    /// The public form of a failure, placed at the expression that it came from or else at the fallback.
    /// </summary>
    public Exception Translate(Exception failure, Location fallback)
    {
        Diagnostic diagnostic =
            RunFailures.Of(failure).At((failure as ProblemException)?.Location ?? Frame.FailedAt ?? fallback);
        Frame.Unwind(_globals, program.LocalCount);
        return failure is OperationCanceledException
            ? new HeapCanceledException(diagnostic, Frame.Options.CancellationToken)
            : HeapException.AtRunTime(diagnostic, failure is ProblemException ? failure.InnerException : failure);
    }

    private void Show(Value value, Step step)
    {
        Frame.Context.Output.Show(value, step.Node.Type, Frame);
        Frame.Notes?.ForEach(Frame.Context.Output.Note);
        if (value.IsInfinite && Frame.WhyInfinite?.Invoke() is { } reason)
        {
            Frame.Context.Output.Warn(reason.AsWarning().At(step.Location));
        }
    }
}
