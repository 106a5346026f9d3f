using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json.Nodes;
using HeapLang.Evaluation;
using HeapLang.Tool.Interactive;

namespace HeapLang.Kernel;

/// <summary>
/// Answers Jupyter's requests: those of the shell channel in turn on a thread of their own, and those of the control
/// channel at once. Source: "Messaging in Jupyter", version 5.3.
/// </summary>
internal sealed class JupyterKernel
{
    private const string Execute = "execute_request";
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly Channels _channels;
    private readonly CellRunner _cells;
    private readonly CellHelp _help;
    private readonly BlockingCollection<(Request Request, Replier Reply)> _waiting;

    // Of the requests that wait, this many came before a cell failed.
    private int _doomed;

    private JupyterKernel(Channels channels, CellRunner cells, BlockingCollection<(Request, Replier)> waiting) =>
        (_channels, _cells, _help, _waiting) = (channels, cells, new CellHelp(cells.Session), waiting);

    /// <summary>Serves until a client shuts the kernel down, or the program that started it has gone.</summary>
    /// <param name="connectionFile">The file that Jupyter wrote.</param>
    /// <param name="options">The limits of each cell.</param>
    /// <param name="log">Told of messages that are dropped.</param>
    public static void Run(string connectionFile, HeapOptions options, Action<string> log)
    {
        using var channels = new Channels(Connection.Read(connectionFile));
        using var cells = new CellRunner(channels, options);
        var kernel = new JupyterKernel(channels, cells, []);
        var worker = new Thread(kernel.ServeShell, ChunkPool.StackBytes) { IsBackground = true };
        using var watch = new Timer(_ => kernel.LeaveIfOrphaned(), null, Patience, Patience);
        kernel.Announce("starting", null);
        worker.Start();
        channels.Listen(
            (request, reply) => kernel._waiting.Add((request, reply)),
            (request, reply) => kernel.Serve(request, reply, kernel.AnswerAtOnce),
            () => log("the kernel dropped a message that was malformed, repeated or not signed with its key"));

        // A file that is being written is removed as its cell unwinds.
        kernel._waiting.CompleteAdding();
        cells.Interrupt();
        worker.Join(Patience);
    }

    private static JsonObject Ok(string? name = null, JsonNode? value = null) =>
        name is null ? new() { ["status"] = "ok" } : new() { ["status"] = "ok", [name] = value };

    private static JsonObject Info() => new()
    {
        ["status"] = "ok",
        ["protocol_version"] = Wire.Version,
        ["implementation"] = KernelSpec.Name,
        ["implementation_version"] = HelpPage.Version,
        ["banner"] = HelpPage.Banner,
        ["help_links"] = new JsonArray(),
        ["language_info"] = new JsonObject
        {
            ["name"] = KernelSpec.Name,
            ["version"] = HelpPage.Version,
            ["mimetype"] = "text/x-heaplang",
            ["file_extension"] = ".heap",

            // No client knows HeapLang, whose comments, texts and numbers look like Python's.
            ["codemirror_mode"] = "python",
            ["pygments_lexer"] = "python",
        },
    };

    private void ServeShell()
    {
        foreach ((Request request, Replier reply) in _waiting.GetConsumingEnumerable()
            .TakeWhile(_ => !_waiting.IsAddingCompleted))
        {
            bool isSkipped = _doomed > 0 && request.Type == Execute;
            _doomed = Math.Max(0, _doomed - 1);
            if (request.Type == Execute && !isSkipped)
            {
                _cells.Prepare();
            }

            Serve(request, reply, isSkipped ? Skip : Answer);
        }
    }

    private void Serve(Request request, Replier reply, Func<Request, JsonObject?> answer)
    {
        Announce("busy", request);
        try
        {
            if (answer(request) is { } content)
            {
                reply(content);
            }
        }
        catch (Exception failure)
        {
            reply(CellRunner.Describe(failure));
        }

        Announce("idle", request);
        if (request.Type == "shutdown_request")
        {
            _channels.Close();
        }
    }

    private JsonObject? Answer(Request request) => request.Type switch
    {
        Execute => RunCell(request),
        "complete_request" => _help.Complete(request),
        "inspect_request" => _help.Inspect(request),
        "is_complete_request" => CellHelp.IsComplete(request),
        "history_request" => Ok("history", new JsonArray()),
        "comm_info_request" => Ok("comms", new JsonObject()),
        _ => AnswerAtOnce(request),
    };

    // The protocol asks for no reply to a request that a kernel does not know.
    private JsonObject? AnswerAtOnce(Request request)
    {
        switch (request.Type)
        {
            case "kernel_info_request":
                return Info();
            case "interrupt_request":
                _cells.Interrupt();
                return Ok();
            case "shutdown_request":
                return Ok("restart", request.Field("restart", false));
            case "comm_open":
                string id = request.Field("comm_id", "");
                _channels.Publish("comm_close", new() { ["comm_id"] = id, ["data"] = new JsonObject() }, request);
                return null;
            default:
                return null;
        }
    }

    private JsonObject Skip(Request request) => new() { ["status"] = "aborted", ["execution_count"] = _cells.Count };

    private JsonObject RunCell(Request request)
    {
        JsonObject reply = _cells.Run(request);
        if ((string?)reply["status"] == "error" && request.Field("stop_on_error", true)
            && !request.Field("silent", false))
        {
            // The cells after it were sent together with it, and may still be on their way.
            Thread.Sleep(50);
            _doomed = _waiting.Count;
        }

        return reply;
    }

    private void Announce(string state, Request? cause) =>
        _channels.Publish("status", new() { ["execution_state"] = state }, cause);

    // On Windows the variable holds a handle, and no process number.
    private void LeaveIfOrphaned()
    {
        try
        {
            if (!OperatingSystem.IsWindows()
                && int.TryParse(Environment.GetEnvironmentVariable("JPY_PARENT_PID"), out int parent))
            {
                Process.GetProcessById(parent).Dispose();
            }
        }
        catch (ArgumentException)
        {
            _channels.Close();
        }
    }
}
