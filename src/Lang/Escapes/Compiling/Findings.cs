using System.Globalization;
using HeapLang.Diagnostics;
using HeapLang.Interop;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HeapLang.Escapes;

/// <summary>Puts Roslyn's diagnostics in the script's terms.</summary>
internal static class Findings
{
    /// <summary>The code of the error for a name that means nothing.</summary>
    public const string UnknownName = "CS0103";

    public static Finding Of(Microsoft.CodeAnalysis.Diagnostic found, TextSpan span)
    {
        string message = found.GetMessage(CultureInfo.InvariantCulture);
        string? hint = found.Id switch
        {
            "CS0200" or "CS0206" or "CS1612" or "CS8852" =>
                "an escape cannot change the script's values: work on a copy.",
            UnknownName => "an escape sees the script's variables and what `fn` defines, but no built-in function. "
                + "A class in it sees none of them.",
            _ => null,
        };
        bool isOfBody = found.Id == "CS8917"
            && found.Location.SourceTree?.GetRoot().FindNode(found.Location.SourceSpan).Parent?.Parent
                is VariableDeclaratorSyntax { Identifier.Text: EscapeProgram.BodyName };
        bool isError = found.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error;
        message = CSharpNames.Restore(message.Replace($"{LoadedEscape.ClassName}.", ""));
        return new Finding(
            isOfBody ? EscapeErrors.Untyped() : EscapeErrors.FromCompiler(found.Id, message, isError, hint), span);
    }
}
