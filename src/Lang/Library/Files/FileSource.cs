using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Limits;

namespace HeapLang.Library;

/// <summary>A file that the host lets a script read. It can be opened later, and more than once.</summary>
internal sealed class FileSource
{
    private readonly string _name;
    private readonly Func<Stream> _open;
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
            (_name, _open) = (ReplayedInput.Name, () => ReplayedInput.Open(input));
            return;
        }

        string fullPath = gate.Resolve(path, call.Node.Location.Source);
        (_name, _open) = (path, () => OpenFile(path, fullPath));
        if (!File.Exists(fullPath))
        {
            // A lazy list would otherwise fail far from the call that names the file.
            _open().Dispose();
        }
    }

    /// <summary>Shows doubts about a file as warnings at a call, even after the call has returned.</summary>
    public static Action<InputException> WarningsOf(Call call)
    {
        (ScriptOutput output, Location place) = (call.Frame.Context.Output, call.Node.Location);
        return doubt =>
            output.Warn((RunFailures.InFile(doubt) with { Code = Code.DoubtfulFile }).AsWarning().At(place));
    }

    public InputFile Open(Meter meter) => new(_name, _open(), _options, meter.NewBudget(), _warn);

    private static FileStream OpenFile(string name, string fullPath)
    {
        try
        {
            return new FileStream(fullPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception failure) when (InputException.IsFileFailure(failure))
        {
            throw InputException.From(name, fullPath, failure);
        }
    }
}
