using HeapLang.Diagnostics;
using HeapLang.Syntax;

namespace HeapLang.Tool.Interactive;

/// <summary>One thing for the REPL to do: a piece of script, or a command such as `:type 1 + 1`.</summary>
/// <param name="Text">What was entered.</param>
/// <param name="Name">What diagnostics call its source.</param>
/// <param name="FirstLine">The line of that source on which it starts.</param>
internal sealed record Input(string Text, string Name = Input.TypedName, int FirstLine = 1)
{
    public const string TypedName = "<input>";

    /// <summary>The word after the colon, if this is a command.</summary>
    public string? Command =>
        Text.AsSpan().TrimStart() is [':', .. var rest] ? rest[..WordLength(rest)].ToString() : null;

    /// <summary>All that follows a command's word.</summary>
    public string Argument => Command is { } word ? Text.TrimStart()[(word.Length + 1)..].TrimStart() : "";

    /// <summary>The end of the text that is script, if any is.</summary>
    public string? Code => Command is null ? Text
        : MetaCommands.Find(Command)?.Takes == ArgumentKind.Code ? Argument
        : null;

    public SourceText Source => new(Name, Code ?? "") { FirstLine = FirstLine };

    private bool AwaitsMore => SyntaxTree.Parse(Source).IsUnfinished;

    /// <summary>Whether the text stops too early, so that another line could mend it.</summary>
    public static bool IsUnfinished(string text) => new Input(text).SplitAtCommands() is [.., { AwaitsMore: true }];

    /// <summary>Whether a line looks as if it belongs to the statement above it.</summary>
    public static bool Continues(ReadOnlySpan<char> line) =>
        line is [' ' or '\t' or '}' or ']' or ')', ..] or ['|', '>', ..] || line.StartsWith("else ");

    /// <summary>The commands, and the pieces of script between them.</summary>
    public List<Input> SplitAtCommands()
    {
        string[] lines = Text.Split('\n');
        var parts = new List<Input>();
        for (int first = 0, next = 1; next <= lines.Length; next++)
        {
            bool isAtCommand = next < lines.Length && (IsCommand(lines[first]) || IsCommand(lines[next]));
            if (next == lines.Length || (isAtCommand && !Part(lines, first, next).AwaitsMore))
            {
                parts.Add(Part(lines, first, next));
                first = next;
            }
        }

        return parts;
    }

    /// <summary>The statements line by line, but neighbouring functions together.</summary>
    public List<Input> SplitAtStatements()
    {
        if (Command is not null)
        {
            return [this];
        }

        SourceText source = Source;
        List<PlacedStatement> statements = PlacedStatement.In(source);
        string[] lines = Text.Split('\n');
        var parts = new List<Input>();
        int first = 0;
        foreach ((PlacedStatement above, PlacedStatement below) in statements.Zip(statements.Skip(1)))
        {
            int next = source.LineOf(above.Span.End - 1) + 1;
            bool areFunctions = above.Syntax is FunctionSyntax && below.Syntax is FunctionSyntax;
            if (source.LineOf(below.Span.Start) >= next && !areFunctions)
            {
                parts.Add(Part(lines, first, next));
                first = next;
            }
        }

        parts.Add(Part(lines, first, lines.Length));
        return parts;
    }

    private static bool IsCommand(string line) => new Input(line).Command is not null;

    private static int WordLength(ReadOnlySpan<char> text) =>
        text.IndexOfAny(" \t\n") is >= 0 and var end ? end : text.Length;

    private Input Part(string[] lines, int first, int next) =>
        new(string.Join('\n', lines[first..next]), Name, FirstLine + first);
}
