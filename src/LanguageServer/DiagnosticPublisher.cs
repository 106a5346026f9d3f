using HeapLang.Assistance;
using HeapLang.Diagnostics;
using HeapLang.Hosting;
using HeapLang.Limits;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;

namespace HeapLang.LanguageServer;

/// <summary>Checks a script when the typing pauses. A newer text ends the check of an older one, unpublished.</summary>
internal sealed class DiagnosticPublisher(OpenDocuments documents, ILanguageServerFacade editor)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    private readonly Dictionary<DocumentUri, CancellationTokenSource> _latest = [];

    public void Schedule(DocumentUri uri)
    {
        lock (_latest)
        {
            _latest.GetValueOrDefault(uri)?.Cancel();
            _latest[uri] = new CancellationTokenSource();
            _ = PublishAsync(uri, _latest[uri].Token);
        }
    }

    public void Clear(DocumentUri uri)
    {
        lock (_latest)
        {
            _latest.GetValueOrDefault(uri)?.Cancel();
            _latest.Remove(uri);
            editor.TextDocument.PublishDiagnostics(new() { Uri = uri, Diagnostics = new() });
        }
    }

    private static Lsp.PublishDiagnosticsParams Check(
        Document document, Session session, CancellationToken cancellation)
    {
        Lsp.Diagnostic[] found;
        try
        {
            Analysis analysis = document.Analyse(session, cancellation);
            found = [.. analysis.Diagnostics.Select(each => Convert(each, analysis.SpanOf(each), document))];
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            found = [Convert(RunFailures.Of(failure).At(new Location(document.Source, default)), default, document)];
        }

        return new() { Uri = document.Uri, Version = document.Version, Diagnostics = found };
    }

    private static Lsp.Diagnostic Convert(Diagnostic diagnostic, TextSpan span, Document document)
    {
        bool isImported = diagnostic.Location.Source != document.Source;
        string place = isImported ? $"{diagnostic.FileName}:{diagnostic.Line}:{diagnostic.Column}: " : "";
        string[] hint = diagnostic.Hint is null ? [] : [$"hint: {diagnostic.Hint}"];
        return new Lsp.Diagnostic
        {
            Range = document.Source.RangeOf(span),
            Severity = diagnostic.Severity == DiagnosticSeverity.Error
                ? Lsp.DiagnosticSeverity.Error
                : Lsp.DiagnosticSeverity.Warning,
            Code = diagnostic.Code,
            Source = "heaplang",
            Message = string.Join('\n', [place + diagnostic.Message, .. diagnostic.Notes, .. hint]),
            RelatedInformation = isImported ? new(Link(diagnostic, document)) : null,
        };
    }

    private static Lsp.DiagnosticRelatedInformation Link(Diagnostic diagnostic, Document document) =>
        new() { Location = document.Locate(diagnostic.Location), Message = diagnostic.Message };

    private async Task PublishAsync(DocumentUri uri, CancellationToken cancellation)
    {
        await Task.Delay(Pause, cancellation);
        var found =
            await documents.AskAsync(uri, (document, session) => Check(document, session, cancellation), cancellation);
        lock (_latest)
        {
            if (found is not null && !cancellation.IsCancellationRequested)
            {
                editor.TextDocument.PublishDiagnostics(found);
            }
        }
    }
}
