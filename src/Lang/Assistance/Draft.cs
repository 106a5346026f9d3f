using HeapLang.Diagnostics;
using HeapLang.Syntax;
using static HeapLang.Syntax.Generated.HeapLangLexer;

namespace HeapLang.Assistance;

/// <summary>
/// A half-typed script, with a caret in it. The parser says what may come next, and so how to finish the statement
/// at the caret well enough for the checker to look inside it.
/// </summary>
internal sealed class Draft
{
    private const string Placeholder = "__caret";
    private const int MostFillers = 64;
    private const int MostBlankedLines = 8;

    // Each question to the parser reads the whole statement again.
    private const int LongestStatement = 20_000;

    // The first that may follow is taken, so those that lead out of a construct come before those that lead in.
    private static readonly (int Kind, string Text)[] Fillers =
    [
        (CLOSE_PAREN, ")"), (CLOSE_BRACKET, "]"), (CLOSE_BRACE, "}"), (CLOSE_QUOTE, "\""), (THEN, " then"),
        (ASSIGN, " ="), (COLON, ":"), (NAME, " _"), (OPEN_BRACE, " {"), (IN, " in"), (MAPS_TO, " =>"),
        (OPEN_PAREN, "("),
    ];

    private readonly SourceText _source;
    private readonly string _spelling;
    private readonly List<Token> _before;

    private Draft(SourceText source, TextSpan word, string spelling)
    {
        (_source, Word, _spelling) = (source, word, spelling);
        _before = [.. StatementAtCaret(TextUpTo(source.Text.Length)).TakeWhile(token => token.Span.Start < word.Start)];
    }

    /// <summary>The word that the caret is in or after. It is empty between words.</summary>
    public TextSpan Word { get; }

    /// <summary>Whether the word starts a statement at the top level.</summary>
    public bool IsAtTopLevel => _before.Count == 0;

    /// <summary>The draft at an offset, or null inside a comment, a text, a number or an escape.</summary>
    public static Draft? At(SourceText source, int offset)
    {
        Token token = Scanner.Scan(source.Text).Find(each => each.Span.Start < offset && offset <= each.Span.End);
        TextSpan word = token.Kind == NAME || token.IsKeyword ? token.Span : new TextSpan(offset, offset);
        var draft = new Draft(source, word, Placeholder);
        bool isName =
            Scanner.Scan(draft.TextUpTo(word.End)) is [.., { Kind: NAME } last] && last.Span.Start == word.Start;
        return isName && draft._before.Count <= LongestStatement ? draft.WithoutBrokenLines() : null;
    }

    /// <summary>The draft around a word that is complete, and stays as it is.</summary>
    public static Draft Around(SourceText source, TextSpan word) =>
        new Draft(source, word, source[word]).WithoutBrokenLines();

    /// <summary>Whether the grammar lets a token of this kind stand in the word's place.</summary>
    public bool Allows(int kind) => CanFollow(_before, kind);

    /// <summary>
    /// The script with a name in the word's place and that statement whole, or null if there is no way. As much as
    /// possible of what follows is kept, since a comprehension defines its variables after their uses.
    /// </summary>
    public SourceText? Finish()
    {
        int[] ends = [_source.Text.Length, _source.Line(_source.LineOf(Word.End)).End, Word.End];

        // A new clause in front of others needs an argument of its own.
        string asClause = TextUpTo(_source.Text.Length).Insert(Word.Start + _spelling.Length, " _");
        string? text =
            ends.Distinct().Select(TextUpTo).Prepend(asClause).Select(Finish).OfType<string>().FirstOrDefault();
        return text is null ? null : new SourceText(_source.Name, text, _source.Path);
    }

    // A block is one statement, so a mistake on one of its earlier lines would hide the caret from the parser.
    private Draft WithoutBrokenLines()
    {
        Draft draft = this;
        for (int count = 0; count < MostBlankedLines && draft.BrokenLine() is { } line; count++)
        {
            string text = draft._source.Text.Remove(line.Start, line.Length).Insert(line.Start, new(' ', line.Length));
            draft = new Draft(new SourceText(_source.Name, text, _source.Path), Word, _spelling);
        }

        return draft;
    }

    private TextSpan? BrokenLine()
    {
        if (_before.Count is 0 or > LongestStatement || StatementParser.CanStart(_source, _before))
        {
            return null;
        }

        (int accepted, int refused) = (0, _before.Count);
        while (refused - accepted > 1)
        {
            int count = (accepted + refused) / 2;
            (accepted, refused) = StatementParser.CanStart(_source, _before[..count])
                ? (count, refused)
                : (accepted, count);
        }

        // Unless the refused token starts a statement, the fault lies on the line that led up to it.
        bool isFirst = accepted == 0 || _before[accepted - 1] is { IsSeparator: true } or { Kind: OPEN_BRACE };
        TextSpan line = _source.Line(_source.LineOf(_before[isFirst ? accepted : accepted - 1].Span.Start));
        return line.End < Word.Start ? line : null;
    }

    private string TextUpTo(int end) => _source.Text[..Word.Start] + _spelling + _source.Text[Word.End..end];

    private List<Token> StatementAtCaret(string text) => TokenFilter.Statements(text, Scanner.Scan(text))
        .FindLast(statement => statement[0].Span.Start <= Word.Start) ?? [];

    private string? Finish(string text)
    {
        List<Token> tokens = StatementAtCaret(text);
        if (tokens.Count is 0 or > LongestStatement || !StatementParser.CanStart(_source, tokens))
        {
            return null;
        }

        int end = tokens[^1].Span.End;
        string ending = "";
        for (int count = 0; !CanFollow(tokens, Token.End); count++)
        {
            (int kind, string filler) = Array.Find(Fillers, each => CanFollow(tokens, each.Kind));
            if (filler is null || count == MostFillers)
            {
                return null;
            }

            tokens.Add(new Token(kind, default));
            ending += filler;
        }

        return text.Insert(end, ending);
    }

    private bool CanFollow(List<Token> tokens, int kind) =>
        StatementParser.CanStart(_source, [.. tokens, new Token(kind, default)]);
}
