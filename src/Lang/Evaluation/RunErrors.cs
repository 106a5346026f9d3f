using HeapLang.Diagnostics;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>The wording of run-time errors about assertions and the files that a host allows.</summary>
internal static class RunErrors
{
    public static Problem AssertionFailed(string? message, IReadOnlyList<string> notes, string? hint) =>
        new(Code.AssertionFailed, "assertion failed" + (message is null ? "" : $": {message}"), hint) { Notes = notes };

    public static Problem FilesOff() => new(Code.FileRefused, "this host does not let scripts use files");

    public static Problem OutsideRoot(string path) =>
        new(Code.FileRefused, $"{Scalars.Quoted(path)} is outside the folder that this host allows");

    public static Problem BadPath(string path) => new(Code.BadFile, $"{Scalars.Quoted(path)} is not a path");
}
