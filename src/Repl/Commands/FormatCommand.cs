using System.CommandLine;
using System.Text;
using HeapLang.Diagnostics;
using HeapLang.Formats;
using HeapLang.ScriptLayout;
using HeapLang.Tool.Scripts;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Commands;

/// <summary>`heaplang fmt`.</summary>
internal static class FormatCommand
{
    public static Command Create(Streams streams)
    {
        Option<bool> check = SharedOptions.Switch("--check", "Change nothing, and exit with 1 if a file would change.");
        Argument<string[]> paths = SharedOptions.PathsArgument();
        var command = new Command("fmt", "Rewrite scripts in the standard layout.") { check, paths };
        command.SetAction(parsed => (int)ScriptFiles.Expand(parsed.GetRequiredValue(paths))
            .Max(path => Failures.Guard(streams, () => Format(path, parsed.GetValue(check), streams))));
        return command;
    }

    private static ExitCode Format(string path, bool onlyChecks, Streams streams)
    {
        SourceText source = ScriptFiles.Read(path, streams);
        string formatted = Formatter.Format(source);
        if (source.Path is null && !onlyChecks)
        {
            streams.Output.Write(formatted);
        }
        else if (formatted != source.Text && onlyChecks)
        {
            int line = source.LineOf(source.Text.AsSpan().CommonPrefixLength(formatted)) + 1;
            streams.WriteLine($"{DisplayText.Printable(source.Name)}:{line}: not formatted");
            return ExitCode.Failed;
        }
        else if (formatted != source.Text)
        {
            byte[] bytes = EncodeLike(File.ReadAllBytes(path), formatted, path);
            OutputFile.Replace(path, path, stream => stream.Write(bytes));
            streams.WriteLine($"formatted {DisplayText.Printable(path)}");
        }

        return ExitCode.Success;
    }

    // A file keeps its encoding and its byte-order mark. One that mixes UTF-8 with Windows-1252 becomes all UTF-8.
    private static byte[] EncodeLike(byte[] original, string text, string path)
    {
        (string before, List<int> guesses) = TextDecoding.Decode(original, path, chosen: null);
        bool isWindows = guesses.Count > 0 && guesses.Count == before.Count(unit => !char.IsAscii(unit));
        Encoding encoding =
            TextDecoding.Detect(original) ?? (isWindows ? TextDecoding.Named("cp1252")! : Encoding.UTF8);
        byte[] bytes = [.. original[..TextDecoding.MarkLength(original, encoding)], .. encoding.GetBytes(text)];

        // Without a mark the encoding is guessed from the content, and that guess must still come out right.
        return Equals(TextDecoding.Detect(bytes), TextDecoding.Detect(original))
            ? bytes
            : [.. encoding.Preamble, .. encoding.GetBytes(text)];
    }
}
