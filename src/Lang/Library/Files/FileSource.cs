using System.Runtime.CompilerServices;
using HeapLang.Algorithms.Limits;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>A file that the host lets a script read. It can be opened later, and more than once.</summary>
internal sealed class FileSource
{
    // Each run has an array of globals of its own.
    private static readonly ConditionalWeakTable<Value[], FileOpener> Openers = [];

    private readonly string _name;
    private readonly Func<Budget, Stream> _open;
    private readonly ReadOptions _options;
    private readonly Action<InputException> _warn;

    /// <summary>The file whose path is the call's first argument.</summary>
    public FileSource(Call call, ReadOptions options)
    {
        (string path, FileGate gate) = (call[0].Text, call.Frame.Context.Files);
        (_options, _warn) = (options, WarningsOf(call));
        if (path == "-")
        {
            Func<Stream> input = gate.StandardInput
                ?? throw call.Blame(0, new Problem(Code.FileRefused, "scripts have no standard input here"));
            (_name, _open) = (FileOpener.StandardInputName, FileOpener.StandardInput(input));
            return;
        }

        string fullPath = gate.Resolve(path, call.Node.Location.Source);
        FileOpener opener = Openers.GetValue(call.Frame.Globals, _ => new FileOpener());
        (_name, _open) = (path, opener.Find(path, fullPath, gate.StandardInput));
    }

    /// <summary>Shows doubts about a file as warnings at a call, even after the call has returned.</summary>
    public static Action<InputException> WarningsOf(Call call)
    {
        (ScriptOutput output, Location place) = (call.Frame.Context.Output, call.Node.Location);
        return doubt =>
            output.Warn((RunFailures.InFile(doubt) with { Code = Code.DoubtfulFile }).AsWarning().At(place));
    }

    public InputFile Open(Meter meter)
    {
        Budget budget = meter.NewBudget();
        return new InputFile(_name, _open(budget), _options, budget, _warn);
    }
}
