using System.Collections.Immutable;
using HeapLang.Checking;
using HeapLang.Diagnostics;
using HeapLang.Escapes;
using HeapLang.Hosting;
using HeapLang.Syntax;
using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.Assistance;

/// <summary>
/// A C# escape with a caret in it, perhaps half typed. The checker tells which names of the script it sees, and Roslyn
/// the rest.
/// </summary>
/// <param name="source">The script.</param>
/// <param name="whole">The escape, from its keyword on.</param>
/// <param name="code">The code within its braces.</param>
/// <param name="caret">The caret, counted from the start of the code.</param>
internal sealed class EscapeDraft(SourceText source, TextSpan whole, TextSpan code, int caret)
{
    private const string Placeholder = "__caret";

    /// <summary>The draft at an offset, or null unless that is within the braces of an escape.</summary>
    public static EscapeDraft? At(SourceText source, int offset)
    {
        Token token = Scanner.Scan(source.Text).Find(each => each.Span.Start < offset && offset <= each.Span.End);
        if (token.Kind is not (ESCAPE or Token.UnclosedEscape))
        {
            return null;
        }

        // An escape that is not closed would swallow the rest of the script, so it ends with the caret's line.
        int start = source.Text.IndexOf('{', token.Span.Start) + 1;
        int end = token.Kind == ESCAPE ? token.Span.End - 1 : source.Line(source.LineOf(offset)).End;
        return offset < start || offset > end
            ? null
            : new(source, new(token.Span.Start, token.Kind == ESCAPE ? end + 1 : end), new(start, end), offset - start);
    }

    public CompletionList Complete(Session session, CancellationToken cancellation)
    {
        string text = source[code];
        int start = WordStart(text);
        string prefix = text[start..caret];
        CSharpName[] names = Ask(
            text.Insert(caret, Placeholder), help => help.Complete(start, prefix), session, cancellation) ?? [];
        return new CompletionList(new TextSpan(code.Start + start, code.Start + caret),
        [
            .. names.Select(name => new Completion(name.Text, KindOf(name.Kind), name.Declaration))
                .OrderBy(candidate => candidate.Kind).ThenBy(candidate => candidate.Text, StringComparer.Ordinal),
        ]);
    }

    public Description? Describe(Session session, CancellationToken cancellation) =>
        Ask(source[code], help => help.Describe(WordStart(source[code])), session, cancellation) is var (span, text)
            ? new(new TextSpan(code.Start + span.Start, code.Start + span.End), text, []) { IsCSharp = true }
            : null;

    private static CompletionKind KindOf(CSharpKind kind) => kind switch
    {
        CSharpKind.Variable => CompletionKind.Variable,
        CSharpKind.Member => CompletionKind.Field,
        CSharpKind.Function => CompletionKind.Function,
        CSharpKind.Type => CompletionKind.Type,
        _ => CompletionKind.Keyword,
    };

    private int WordStart(string text)
    {
        int start = caret;
        while (start > 0 && text[start - 1] is var before
            && (char.IsLetter(before) || char.IsNumber(before) || before is '_' or '′'))
        {
            start--;
        }

        return start;
    }

    private T? Ask<T>(string text, Func<EscapeHelp, T> question, Session session, CancellationToken cancellation)
    {
        CheckSettings settings = session.Settings(session.StartLimits(cancellation));
        try
        {
            return settings.Escapes is { } escapes
                ? escapes.Ask(text, Visible(settings), question, settings.Meter)
                : default;
        }
        catch (Exception unavailable) when (unavailable is ProblemException or Algorithms.LimitExceededException)
        {
            return default;
        }
    }

    // With a name in the escape's place, the script is one that the ordinary completion can finish and check.
    private ImmutableArray<EscapeVariable> Visible(CheckSettings settings)
    {
        string text = source.Text[..whole.Start] + "x" + source.Text[whole.End..];
        SourceText? finished = Draft.At(new SourceText(source.Name, text, source.Path), whole.Start + 1)?.Finish();
        var found = new CheckRecorder(finished ?? source, whole.Start);
        if (finished is not null)
        {
            Checker.Check(finished, settings with { Recorder = found });
        }

        IEnumerable<(string Name, EscapeVariable? Variable)> ofEngine = settings.Known.Values
            .Select(binding => binding.Definition)
            .Select(known => (known.Name, known.Signature is { } signature
                ? EscapeVariable.Of(known.Name, signature)
                : EscapeVariable.Of(known.Name, known.Type!)));
        return
        [
            .. (found.Visible ?? []).Select(symbol => (symbol.Name, Variable: symbol.ForEscape())).Concat(ofEngine)
                .DistinctBy(each => each.Name).Select(each => each.Variable).OfType<EscapeVariable>(),
        ];
    }
}
