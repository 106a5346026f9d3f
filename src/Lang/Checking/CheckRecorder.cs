using HeapLang.Diagnostics;
using HeapLang.Syntax;
using HeapLang.Types;

namespace HeapLang.Checking;

/// <summary>
/// What a check found in one script: types, the meanings of names, and the scope at one place. An ordinary run has
/// no recorder. A recursive function is checked more than once, and the last round's findings stand.
/// </summary>
/// <param name="script">The script to record. Those that it imports are left out.</param>
/// <param name="caret">Where the name starts whose scope is wanted, if any.</param>
internal sealed class CheckRecorder(SourceText script, int? caret = null)
{
    private TextSpan _lastImport;

    public Dictionary<ExpressionSyntax, HeapType> Types { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The symbol at each name that defines or uses one.</summary>
    public Dictionary<TextSpan, Symbol> Symbols { get; } = [];

    public HashSet<TextSpan> TypeNames { get; } = [];

    /// <summary>The full path that each import's text stands for.</summary>
    public Dictionary<TextSpan, string> Imports { get; } = [];

    /// <summary>By full path, the script's import through which a file was first reached.</summary>
    public Dictionary<string, TextSpan> ImportsByFile { get; } = [];

    /// <summary>
    /// The symbols in scope at the caret, innermost first; null unless a value or a call stands there.
    /// </summary>
    public Symbol[]? Visible { get; private set; }

    public void NoteExpression(SourceText source, ExpressionSyntax syntax, HeapType type, Scope scope)
    {
        if (source != script)
        {
            return;
        }

        Types[syntax] = type;
        Word? name = syntax is NameSyntax use ? new Word(use.Span, use.Name) : (syntax as CallSyntax)?.Function;
        if (name is null)
        {
            return;
        }

        // A variable does not hide a built-in function from a call, unless it holds a function.
        if (scope.Find(name.Text) is { } symbol
            && (syntax is NameSyntax || symbol is not VariableSymbol { Variable.Type: not FunctionType }))
        {
            Symbols[name.Span] = symbol;
        }

        if (name.Span.Start == caret && !scope.IsClosed)
        {
            Visible = [.. scope.All];
        }
    }

    public void NoteDefinition(SourceText source, Word name, Scope scope)
    {
        if (source == script)
        {
            Symbols[name.Span] = scope.Find(name.Text)!;
        }
    }

    public void NoteTypeName(SourceText source, TextSpan span)
    {
        if (source == script)
        {
            TypeNames.Add(span);
        }
    }

    public void NoteImport(SourceText source, TextSpan span, string path)
    {
        if (source == script)
        {
            (Imports[span], _lastImport) = (path, span);
        }

        ImportsByFile.TryAdd(path, _lastImport);
    }
}
