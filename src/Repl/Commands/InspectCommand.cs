using System.CommandLine;
using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;
using HeapLang.Formats;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Commands;

/// <summary>`heaplang inspect`.</summary>
internal static class InspectCommand
{
    private static readonly string[] Topics =
        ["format", "encoding", "sheet", "separator", "header", "columns", "read", "holds", "first", "passed over"];

    public static Command Create(SharedOptions shared, Streams streams)
    {
        var path = new Argument<string>("file") { Description = "A file of data, or - for standard input." };
        var format = new Option<string>("--format") { Description = "Read it in this format.", HelpName = "name" };
        var sheet = new Option<string>("--sheet") { Description = "The sheet of a workbook.", HelpName = "name|n" };
        var column = new Option<string>("--column") { Description = "The column of a sequence.", HelpName = "name|n" };
        var command = new Command("inspect", "Show how a file of data would be read, and the call that reads it.")
        {
            path, format, sheet, column,
        };
        command.SetAction(parsed =>
        {
            var options = new ReadOptions
            {
                Known = parsed.GetValue(format) is { } name
                    ? FileFormats.Named(name) ?? throw OptionValues.Refusal(format, "a format such as csv", name)
                    : null,
                Sheet = Choice(parsed.GetValue(sheet)),
                Column = Choice(parsed.GetValue(column)),
            };
            using var interruption = new Interruption(exitIfIgnored: true);
            SolveOptions limits = shared.NewSession(parsed, streams).StartLimits(interruption.Token);
            return (int)Inspect(parsed.GetRequiredValue(path), options, limits, shared.WantsJson(parsed), streams);
        });
        return command;
    }

    private static NameOrNumber? Choice(string? text) =>
        text is null ? null : int.TryParse(text, out int number) && number > 0 ? number : (NameOrNumber)text;

    private static ExitCode Inspect(string path, ReadOptions options, SolveOptions limits, bool asJson, Streams streams)
    {
        Func<Budget, Stream> open = path == "-"
            ? FileOpener.StandardInput(streams.OpenInput)
            : new FileOpener().Find(path, path, streams.OpenInput);
        string[] arguments =
        [
            QuotedText.Write(path),
            .. options.Format is { } format ? [$"format: \"{format}\""] : Array.Empty<string>(),
            .. options.Sheet is { } sheet ? [$"sheet: {sheet}"] : Array.Empty<string>(),
            .. options.Column is { } column ? [$"column: {column}"] : Array.Empty<string>(),
        ];
        List<Inspection> readings =
            Inspection.Of(path == "-" ? FileOpener.StandardInputName : path, open, options, limits);
        foreach ((int index, Inspection reading) in readings.Index())
        {
            List<(string Topic, string[] Texts)> lines = Lines(reading, arguments);
            streams.WriteLine(
                asJson ? Json(reading.Function, lines) : (index > 0 ? "\n" : "") + Text(reading.Function, lines));
        }

        return readings.Exists(reading => reading.Fault is null) ? ExitCode.Success : ExitCode.Runtime;
    }

    private static List<(string Topic, string[] Texts)> Lines(Inspection reading, string[] arguments)
    {
        static string Told(InputException fault) => (fault.Line is int line ? $"line {line}: " : "") + fault.Message
            + (fault.Hint is null ? "" : $" ({fault.Hint})");
        string Call(params string[] more) => $"{reading.Function}({string.Join(", ", [.. arguments, .. more])})";
        string[] Noted(string topic) => [.. reading.Notes.Where(note => note.Topic == topic).Select(note => note.Text)
            .TakeLast(topic == "passed over" ? int.MaxValue : 1)];
        List<(string Topic, string[] Texts)> lines =
        [
            .. Topics.Select(topic => (topic, Noted(topic))),
            ("warning", [.. reading.Warnings.Select(Told)]),
            (reading.Fault is { IsQuestion: true } ? "question" : "error",
                reading.Fault is { } fault ? [Told(fault)] : []),
            ("call", reading.Fault is null ? [Call()] : [.. reading.Answers.Select(answer => Call(answer))]),
        ];
        return lines.FindAll(line => line.Texts.Length > 0);
    }

    private static string Text(string function, List<(string Topic, string[] Texts)> lines) => string.Join('\n',
        lines.SelectMany(line => line.Texts.Select(text => $"  {line.Topic,-12} {DisplayText.Printable(text)}"))
            .Prepend($"As {function}:"));

    // The topics that may have several entries are always arrays.
    private static string Json(string function, List<(string Topic, string[] Texts)> lines) => "{" + string.Join(',',
        lines.Prepend((Topic: "function", Texts: [function])).Select(line => $"\"{line.Topic.Replace(' ', '_')}\":"
            + (line.Topic is "passed over" or "warning" or "call"
                ? $"[{string.Join(',', line.Texts.Select(QuotedText.Write))}]"
                : QuotedText.Write(line.Texts[0])))) + "}";
}
