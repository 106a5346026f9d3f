using HeapLang.Assistance;
using HeapLang.Diagnostics;
using HeapLang.Hosting;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace HeapLang.LanguageServer;

/// <summary>One version of a script that is open in the editor.</summary>
internal sealed class Document
{
    private Analysis? _analysis;

    public Document(DocumentUri uri, int? version, string text)
    {
        string? path = uri.Scheme == "file" ? Path.GetFullPath(uri.GetFileSystemPath()) : null;
        (Uri, Version, Source) = (uri, version, new SourceText(Path.GetFileName(uri.Path), text, path));
    }

    public DocumentUri Uri { get; }

    public int? Version { get; }

    public SourceText Source { get; }

    /// <summary>Checks the script, the first time that it is asked.</summary>
    public Analysis Analyse(Session session, CancellationToken cancellation) =>
        _analysis ??= new Analysis(Source, session, cancellation);

    /// <summary>The protocol's form of a place in this script, or in a file that it imports.</summary>
    public Lsp.Location Locate(Location place) => new()
    {
        Uri = place.Source.Path == Source.Path ? Uri : DocumentUri.FromFileSystemPath(place.Source.Path!),
        Range = place.Source.RangeOf(place.Span),
    };
}
