using HeapLang.Diagnostics;
using HeapLang.ScriptLayout;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;

namespace HeapLang.LanguageServer;

/// <summary>
/// Formats a script as `heaplang fmt` does. There is one style, so the editor's options are not read.
/// </summary>
internal sealed class FormattingHandler(OpenDocuments documents) : DocumentFormattingHandlerBase
{
    public override Task<Lsp.TextEditContainer?> Handle(
        Lsp.DocumentFormattingParams request, CancellationToken cancellationToken) =>
        documents.AskAsync(request.TextDocument.Uri, (document, _) => Format(document.Source), cancellationToken);

    protected override Lsp.DocumentFormattingRegistrationOptions CreateRegistrationOptions(
        DocumentFormattingCapability capability, ClientCapabilities clientCapabilities) => new();

    private static Lsp.TextEditContainer? Format(SourceText source)
    {
        try
        {
            string formatted = Formatter.Format(source);
            return formatted == source.Text ? new() : new(ChangedLines(source, formatted));
        }
        catch (HeapException)
        {
            // The editor is already showing the syntax errors.
            return null;
        }
    }

    // The lines before the first change and after the last are left out, so that the caret and marks there stay put.
    private static Lsp.TextEdit ChangedLines(SourceText source, string formatted)
    {
        string text = source.Text;
        int start = text.AsSpan(0, text.AsSpan().CommonPrefixLength(formatted)).LastIndexOf('\n') + 1;
        int kept = 0;
        int room = Math.Min(text.Length, formatted.Length) - start;
        for (int length = 1; length <= room && text[^length] == formatted[^length]; length++)
        {
            kept = text[^length] == '\n' ? length - 1 : kept;
        }

        var changed = new TextSpan(start, text.Length - kept);
        return new Lsp.TextEdit { Range = source.RangeOf(changed), NewText = formatted[start..^kept] };
    }
}
