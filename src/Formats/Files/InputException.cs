namespace HeapLang.Formats;

/// <summary>
/// A file cannot be read or written as asked. The message is the cause, in lower case with no full stop.
/// </summary>
public sealed class InputException : Exception
{
    internal InputException(string fileName, string message) : base(message) => FileName = fileName;

    /// <summary>The file's path, as it was given.</summary>
    public string FileName { get; }

    /// <summary>The line, from 1, when the fault has one.</summary>
    public int? Line { get; internal init; }

    /// <summary>The column, from 1, when the fault has one.</summary>
    public int? Column { get; internal init; }

    /// <summary>What to do about it, if that is known.</summary>
    public string? Hint { get; internal init; }

    /// <summary>Whether the file passed a limit on size or nesting, and may be sound otherwise.</summary>
    public bool IsLimit { get; internal init; }

    /// <summary>Whether the file has two readings, and the hint names the option for each.</summary>
    internal bool IsQuestion { get; set; }

    /// <summary>The file, with the line and column where known, as in <c>prices.csv:4:7</c>.</summary>
    public string Place =>
        Line is null ? FileName : Column is null ? $"{FileName}:{Line}" : $"{FileName}:{Line}:{Column}";

    /// <summary>The fault at an offset into a text with any kind of line end.</summary>
    internal static InputException At(
        string fileName, string text, int offset, string message, string? hint = null, bool isLimit = false,
        int firstLine = 1)
    {
        ReadOnlySpan<char> before = text.AsSpan(0, Math.Clamp(offset, 0, text.Length));
        return new InputException(fileName, message)
        {
            Line = firstLine + before.Count('\n') + before.Count('\r') - before.Count("\r\n"),
            Column = before.Length - before.LastIndexOfAny('\n', '\r'),
            Hint = hint,
            IsLimit = isLimit,
        };
    }

    /// <summary>Puts a failure of the file system in the user's terms.</summary>
    internal static InputException From(string fileName, string path, Exception failure) => new(fileName, failure switch
    {
        _ when Directory.Exists(path) => "this is a folder, not a file",
        FileNotFoundException => "there is no such file",
        DirectoryNotFoundException => "its folder does not exist",
        UnauthorizedAccessException => "permission is denied",
        PathTooLongException => "the path is too long",
        ArgumentException => "this is not a valid path",
        _ => $"the system reports: {failure.Message.TrimEnd('.')}",
    });

    internal static bool IsFileFailure(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentException;
}
