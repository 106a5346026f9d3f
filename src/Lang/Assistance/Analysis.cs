using HeapLang.Checking;
using HeapLang.Diagnostics;
using HeapLang.Hosting;
using HeapLang.Syntax;
using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.Assistance;

/// <summary>One state of a script, checked but not run, ready for an editor's questions.</summary>
internal sealed class Analysis
{
    private readonly Session _session;
    private readonly CheckRecorder _found;
    private readonly IReadOnlyCollection<Diagnostic> _impurities;
    private SyntaxTree? _tree;

    public Analysis(SourceText source, Session session, CancellationToken cancellation = default)
    {
        (Source, _session, _found) = (source, session, new CheckRecorder(source));
        CheckSettings settings = session.Settings(session.StartLimits(cancellation)) with { Recorder = _found };
        Compilation compilation = Checker.Check(source, settings);
        (Diagnostics, _impurities) = (compilation.Diagnostics, compilation.Impurities);
    }

    public SourceText Source { get; }

    /// <summary>The script's errors and warnings, and those of the files that it imports.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    private SyntaxTree Tree => _tree ??= SyntaxTree.Parse(Source);

    /// <summary>Where a diagnostic shows in this script: at its own span, or at the import that leads to it.</summary>
    public TextSpan SpanOf(Diagnostic diagnostic) => diagnostic.Location.Source == Source
        ? diagnostic.Location.Span
        : _found.ImportsByFile.GetValueOrDefault(diagnostic.Location.Source.Path ?? "");

    /// <summary>What there is to say about the word at an offset, if anything.</summary>
    public Description? Describe(int offset, CancellationToken cancellation = default) =>
        EscapeDraft.At(Source, offset) is { } escape ? escape.Describe(_session, cancellation)
        : WordAt(offset) is { } word
            ? new Describer(word, Source[word.Span], Findings(word, cancellation)).Describe(_impurities, Source)
        : null;

    /// <summary>
    /// Where a script defines the name at an offset; for the path of an import, the start of that file.
    /// </summary>
    public Location? Definition(int offset, CancellationToken cancellation = default)
    {
        string? path = _found.Imports.FirstOrDefault(each => each.Key.Start <= offset && offset < each.Key.End).Value;
        if (path is not null)
        {
            return File.Exists(path) ? new Location(new SourceText(path, "", path), default) : null;
        }

        return WordAt(offset) is { } word
            ? Findings(word, cancellation).Symbols.GetValueOrDefault(word.Span)?.Place
            : null;
    }

    private static Token FirstWord(Token token) =>
        token.Kind == ESCAPE ? token with { Span = new(token.Span.Start, token.Span.Start + "csharp".Length) } : token;

    // The word under the offset, or else the one that ends there. A keyword that serves as a name counts as one.
    private Token? WordAt(int offset) => TokenFilter.Statements(Source.Text, Tree.Tokens)
        .SelectMany(statement => statement)
        .Where(token => token.IsKeyword || token.Kind is NAME or PIPE or MAPS_TO or ESCAPE)
        .Select(FirstWord)
        .Where(word => word.Span.Start <= offset && offset <= word.Span.End)
        .Cast<Token?>()
        .LastOrDefault();

    // The checker skips a statement that does not parse, so one that is only unfinished is finished first.
    private CheckRecorder Findings(Token word, CancellationToken cancellation)
    {
        StatementSyntax? around = Tree.Statements.LastOrDefault(statement => statement.Span.Start <= word.Span.Start);
        SourceText? finished = around is BrokenSyntax ? Draft.Around(Source, word.Span).Finish() : null;
        return finished is null ? _found : new Analysis(finished, _session, cancellation)._found;
    }
}
