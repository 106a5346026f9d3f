using System.Text.Json.Nodes;
using HeapLang.Assistance;
using HeapLang.Hosting;
using HeapLang.Syntax;
using HeapLang.Tool.Interactive;
using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.Kernel;

/// <summary>Answers questions about a cell that is being written. Jupyter counts its places in code points.</summary>
internal sealed class CellHelp(Session session)
{
    /// <summary>The REPL's completions, each with its detail for the clients that show one.</summary>
    public JsonObject Complete(Request request)
    {
        (string code, Input part, int start, int cursor) = Locate(request);
        Choices choices = new Completer(session).At(part.Text, cursor - start);
        (int from, int to) = (CodePoints(code, start + choices.Start), CodePoints(code, start + choices.End));
        JsonNode[] details = [.. choices.Items.Select(choice => new JsonObject
        {
            ["start"] = from,
            ["end"] = to,
            ["text"] = choice.Text,
            ["type"] = "",
            ["signature"] = choice.Detail,
        })];
        return new JsonObject
        {
            ["status"] = "ok",
            ["matches"] = new JsonArray([.. choices.Items.Select(choice => (JsonNode)choice.Text)]),
            ["cursor_start"] = from,
            ["cursor_end"] = to,
            ["metadata"] = new JsonObject { ["_jupyter_types_experimental"] = new JsonArray(details) },
        };
    }

    /// <summary>The type of the word at the cursor and the help on it, or else those of the call around it.</summary>
    public JsonObject Inspect(Request request)
    {
        (_, Input part, int start, int cursor) = Locate(request);
        string code = part.Code ?? part.Argument;
        int offset = Math.Max(0, cursor - start - (part.Text.Length - code.Length));
        var analysis = new Analysis(new(part.Name, code), session);
        Description? found =
            analysis.Describe(offset) ?? (OpenCall(code[..offset]) is int name ? analysis.Describe(name) : null);
        string Text(Description word) =>
            string.Join("\n\n", word.Topics.Select(topic => $"{topic}").Prepend(word.Declaration).OfType<string>());
        return new JsonObject
        {
            ["status"] = "ok",
            ["found"] = found is not null,
            ["data"] = found is null ? [] : new JsonObject { ["text/plain"] = Text(found) },
            ["metadata"] = new JsonObject(),
        };
    }

    public static JsonObject IsComplete(Request request)
    {
        string code = request.Field("code", "");
        bool isBroken = new Input(code).SplitAtCommands()
            .Any(part => SyntaxTree.Parse(part.Source).Statements.Any(statement => statement is BrokenSyntax));
        return Input.IsUnfinished(code)
            ? new JsonObject { ["status"] = "incomplete", ["indent"] = "  " }
            : new JsonObject { ["status"] = isBroken ? "invalid" : "complete" };
    }

    private static int CodePoints(string code, int offset) => code[..offset].EnumerateRunes().Count();

    // The offset of the innermost parenthesis that is still open, which is where the name of its function ends.
    private static int? OpenCall(string before)
    {
        var open = new Stack<int>();
        foreach (Token token in SyntaxTree.Scan(before))
        {
            if (token.Kind == OPEN_PAREN)
            {
                open.Push(token.Span.Start);
            }
            else if (token.Kind == CLOSE_PAREN)
            {
                open.TryPop(out _);
            }
        }

        return open.Count > 0 ? open.Peek() : null;
    }

    // A cell may mix script and commands, so only the part that holds the cursor is looked at.
    private static (string Code, Input Part, int Start, int Cursor) Locate(Request request)
    {
        string code = request.Field("code", "");
        int cursor = code.EnumerateRunes().Take(request.Field("cursor_pos", int.MaxValue))
            .Sum(rune => rune.Utf16SequenceLength);
        int start = 0;
        List<Input> parts = new Input(code).SplitAtCommands();
        foreach (Input part in parts.SkipLast(1))
        {
            if (cursor <= start + part.Text.Length)
            {
                return (code, part, start, cursor);
            }

            start += part.Text.Length + 1;
        }

        return (code, parts[^1], start, cursor);
    }
}
