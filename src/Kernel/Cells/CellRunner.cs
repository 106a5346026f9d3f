using System.Text.Json.Nodes;
using HeapLang.Hosting;
using HeapLang.Tool.Interactive;
using HeapLang.Tool.Terminal;

namespace HeapLang.Kernel;

/// <summary>Runs cells as the REPL runs its inputs, in one session.</summary>
internal sealed class CellRunner : IDisposable
{
    private readonly CellOutput _output;
    private readonly Interruption _interruption = new(exitIfIgnored: false);
    private readonly InputRunner _runner;
    private readonly Streams _streams;

    public CellRunner(Channels channels, HeapOptions options)
    {
        _output = new CellOutput(channels);
        TextWriter errors = _output.Writer("stderr");
        _streams = new Streams(() => Stream.Null, _output.Writer("stdout"), errors)
        {
            Progress = new CellProgress(_output, errors),
        };
        var session = new Session(options, new RichOutput(_output, _streams)) { LastValueName = InputRunner.LastValue };
        _runner = new InputRunner(session, _streams, _interruption);
        _interruption.Rest();
    }

    public Session Session => _runner.Session;

    /// <summary>The number of the latest cell.</summary>
    public int Count => _output.Count;

    /// <summary>The fields of an error message or reply. Its traceback is what the command would print.</summary>
    public static JsonObject Describe(Exception failure)
    {
        using var text = new StringWriter();
        Failures.Report(new Streams(() => Stream.Null, text, text) { UsesColour = true }, failure);
        Diagnostic? first = failure switch
        {
            HeapException known => known.Diagnostics.FirstOrDefault(each => each.Severity == DiagnosticSeverity.Error),
            HeapCanceledException stopped => stopped.Diagnostic,
            _ => null,
        };
        return new JsonObject
        {
            ["status"] = "error",
            ["ename"] = first?.Code ?? "error",
            ["evalue"] = first?.Message ?? failure.Message,
            ["traceback"] = new JsonArray([.. text.ToString().TrimEnd().Split('\n').Select(line => (JsonNode)line)]),
        };
    }

    /// <summary>Stops the running cell, if there is one. What its finished statements defined is kept.</summary>
    public void Interrupt() => _interruption.Cancel();

    /// <summary>Lets the next cell be interrupted, before any client can learn that it has begun.</summary>
    public void Prepare() => _interruption.Renew();

    /// <summary>Runs the cell of an execute request, and gives the reply.</summary>
    public JsonObject Run(Request request)
    {
        string code = request.Field("code", "");
        bool isSilent = request.Field("silent", false);
        _output.Cell = isSilent ? null : request;
        _output.Count += !isSilent && request.Field("store_history", true) ? 1 : 0;
        _output.Publish("execute_input", new() { ["code"] = code, ["execution_count"] = Count });
        JsonObject reply;
        try
        {
            reply = Perform(new Input(code, $"<cell {Count}>"));
        }
        catch (Exception failure)
        {
            reply = Describe(failure);
            JsonObject error = reply.DeepClone().AsObject();
            error.Remove("status");
            _output.Publish("error", error);
        }

        _interruption.Rest();
        _output.Flush();
        reply["execution_count"] = Count;
        return reply;
    }

    public void Dispose()
    {
        _interruption.Dispose();
        _output.Dispose();
    }

    private JsonObject Perform(Input cell)
    {
        var commands = new MetaCommands(_runner, _streams, () => RichOutput.Columns, asJson: false) { HasKeys = false };
        foreach (Input input in cell.SplitAtCommands().TakeWhile(_ => !commands.HasQuit))
        {
            commands.Perform(input);
        }

        // A console leaves at this, and a notebook ignores it.
        var leaving = new JsonObject { ["source"] = "ask_exit", ["keepkernel"] = false };
        JsonArray payload = commands.HasQuit ? [leaving] : [];
        return new JsonObject { ["status"] = "ok", ["payload"] = payload, ["user_expressions"] = new JsonObject() };
    }
}
