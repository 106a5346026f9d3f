using HeapLang.Assistance;
using HeapLang.Hosting;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;

namespace HeapLang.LanguageServer;

/// <summary>Shows the type of a word and the help on it, as Markdown if the editor can show that.</summary>
internal sealed class HoverHandler(OpenDocuments documents) : HoverHandlerBase
{
    private bool _showsMarkdown;

    public override Task<Lsp.Hover?> Handle(Lsp.HoverParams request, CancellationToken cancellationToken) =>
        documents.AskAsync(
            request.TextDocument.Uri,
            (document, session) => Describe(document, request.Position, session, cancellationToken),
            cancellationToken);

    protected override Lsp.HoverRegistrationOptions CreateRegistrationOptions(
        HoverCapability? capability, ClientCapabilities clientCapabilities)
    {
        _showsMarkdown = capability?.ContentFormat?.Contains(Lsp.MarkupKind.Markdown) ?? false;
        return new();
    }

    private static string? Fenced(string? code, bool isCSharp = false) =>
        code is null ? null : $"```{(isCSharp ? "csharp" : "heaplang")}\n{code}\n```";

    private static IEnumerable<string?> Markdown(HelpTopic topic) =>
    [
        Fenced(string.Join('\n', topic.Forms)),
        topic.Meaning,
        .. topic.Lists.Select(
            list => $"**{list.Heading}**\n{string.Join('\n', list.Items.Select(item => $"- {item}"))}"),
        topic.Cost is null ? null : $"**Cost:** {topic.Cost}",
        Fenced(topic.ExampleText),
    ];

    private Lsp.Hover? Describe(
        Document document, Lsp.Position position, Session session, CancellationToken cancellation)
    {
        int offset = document.Source.OffsetOf(position);
        Description? found = document.Analyse(session, cancellation).Describe(offset, cancellation);
        return found is null
            ? null
            : new Lsp.Hover { Range = document.Source.RangeOf(found.Span), Contents = new(Content(found)) };
    }

    private Lsp.MarkupContent Content(Description found)
    {
        IEnumerable<string?> paragraphs = _showsMarkdown
            ? [Fenced(found.Declaration, found.IsCSharp), .. found.Topics.SelectMany(Markdown)]
            : [found.Declaration, .. found.Topics.Select(topic => topic.ToString())];
        return new Lsp.MarkupContent
        {
            Kind = _showsMarkdown ? Lsp.MarkupKind.Markdown : Lsp.MarkupKind.PlainText,
            Value = string.Join("\n\n", paragraphs.OfType<string>()),
        };
    }
}
