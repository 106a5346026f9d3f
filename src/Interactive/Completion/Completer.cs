using HeapLang.Assistance;
using HeapLang.Diagnostics;
using HeapLang.Hosting;
using HeapLang.Syntax;
using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.Tool.Interactive;

/// <summary>Decides what Tab completes at a place: a symbol, a command, its argument, a path or code.</summary>
internal sealed class Completer(Session session)
{
    public Choices At(string text, int cursor)
    {
        if (Symbols.At(text, cursor) is { } symbols)
        {
            return symbols;
        }

        var typed = new Input(text[..cursor]);
        if (typed.Command is not { } name)
        {
            return InCode(text, 0, cursor);
        }

        bool isInName = typed.Text.TrimStart() == $":{name}";
        if (isInName)
        {
            IEnumerable<Choice> commands = MetaCommands.All.Select(each => new Choice(each.Name, each.Summary));
            return Choices.Matching(text, cursor - name.Length, cursor, commands);
        }

        int start = cursor - typed.Argument.Length;
        return MetaCommands.Find(name)?.Takes switch
        {
            ArgumentKind.Code => InCode(text, start, cursor),
            ArgumentKind.File => PathChoices.Bare(text, typed.Argument is ['"', ..] ? start + 1 : start, cursor),
            ArgumentKind.Topic =>
                Choices.Matching(text, start, cursor, HelpTopics.Names.Select(topic => new Choice(topic))),
            _ => new Choices(cursor, cursor, []),
        };
    }

    private Choices InCode(string text, int start, int cursor)
    {
        List<Token> before = SyntaxTree.Scan(text[start..cursor]);
        if (before is [.., { Kind: OPEN_QUOTE }] or [.., { Kind: OPEN_QUOTE }, { Kind: CHARACTERS }])
        {
            int quote = before.FindLast(token => token.Kind == OPEN_QUOTE).Span.End;
            return PathChoices.Quoted(text, start + quote, cursor);
        }

        CompletionList found = Completions.At(new SourceText(Input.TypedName, text[start..]), cursor - start, session);
        return new Choices(
            start + found.Span.Start, cursor, [.. found.Candidates.Select(each => new Choice(each.Text, each.Detail))]);
    }
}
