using HeapLang.Evaluation;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Tool.Terminal;

/// <summary>
/// Sends a script's values to standard output, as literals or as JSON, and its warnings to standard error.
/// </summary>
internal class CommandOutput(Streams streams, bool asJson) : ScriptOutput(streams.Output, streams.Report)
{
    public override void Show(Value value, HeapType type, Meter meter) =>
        WriteLine(asJson ? JsonText.Write(value, type, meter) : LiteralWriter.Write(value, type, meter));

    public override void Print(Value value, HeapType type, Meter meter) =>
        WriteLine(asJson ? JsonText.Write(value, type, meter) : LiteralWriter.Plain(value, type, meter));

    public override void Note(string line) => streams.Note(line);

    public override void WriteLine(string line) => streams.WriteLine(line);
}
