using HeapLang.Diagnostics;

namespace HeapLang.Assistance;

/// <summary>The kinds of completion, from the most particular to the most general.</summary>
internal enum CompletionKind
{
    Field,
    Method,
    Clause,
    Argument,
    Variable,
    Type,
    Query,
    Function,
    Keyword,
}

/// <summary>Something that may be typed at a place.</summary>
/// <param name="Text">What to insert. That of a named argument ends in its colon.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Detail">Its type, its signature or its meaning, in one line.</param>
internal sealed record Completion(string Text, CompletionKind Kind, string Detail);

/// <summary>
/// The part of a word that has been typed, and the completions that start with it, by kind and then by text.
/// </summary>
internal sealed record CompletionList(TextSpan Span, IReadOnlyList<Completion> Candidates);
