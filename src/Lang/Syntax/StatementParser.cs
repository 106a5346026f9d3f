using System.Runtime.CompilerServices;
using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;
using HeapLang.Diagnostics;
using HeapLang.Limits;
using HeapLang.Syntax.Generated;

namespace HeapLang.Syntax;

/// <summary>
/// Runs the generated parser on one statement, within the nesting limit, and stops at the first mistake.
/// </summary>
internal sealed class StatementParser : HeapLangParser
{
    private readonly SourceText _source;
    private readonly List<Token> _tokens;
    private readonly Meter? _meter;
    private int _depth;

    private StatementParser(SourceText source, List<Token> tokens, Meter? meter)
        : base(Stream(tokens), TextWriter.Null, TextWriter.Null)
    {
        (_source, _tokens, _meter) = (source, tokens, meter);
        RemoveErrorListeners();
        ErrorHandler = new BailErrorStrategy();
        Interpreter.PredictionMode = PredictionMode.SLL;
    }

    /// <exception cref="ProblemException">The statement has a mistake.</exception>
    public static StatementContext Parse(SourceText source, List<Token> tokens, Meter? meter)
    {
        RefuseDeepBrackets(source, tokens);
        var parser = new StatementParser(source, tokens, meter);
        try
        {
            return parser.topLevel().statement();
        }
        catch (ParseCanceledException failure) when (failure.InnerException is RecognitionException mistake)
        {
            int index = Math.Min(mistake.OffendingToken.TokenIndex, tokens.Count);
            bool CanFollow(int kind) => Reaches(source, [.. tokens[..index], new Token(kind, default)], meter);
            throw new SyntaxMistake(source, tokens, index, CanFollow).Explain();
        }
    }

    /// <summary>
    /// Whether some statement starts with these tokens; or, if the last is the end, consists of them.
    /// </summary>
    public static bool CanStart(SourceText source, List<Token> tokens)
    {
        try
        {
            RefuseDeepBrackets(source, tokens);
            return Reaches(source, tokens);
        }
        catch (ProblemException)
        {
            return false;
        }
    }

    public override void EnterRule(ParserRuleContext localctx, int state, int ruleIndex)
    {
        base.EnterRule(localctx, state, ruleIndex);
        RequireStack();
    }

    public override void EnterRecursionRule(ParserRuleContext localctx, int state, int ruleIndex, int precedence)
    {
        base.EnterRecursionRule(localctx, state, ruleIndex, precedence);
        _depth++;
        RequireStack();
    }

    public override void UnrollRecursionContexts(ParserRuleContext _parentctx)
    {
        _depth--;
        base.UnrollRecursionContexts(_parentctx);
    }

    // Whether the parser accepts every token, be the statement complete or not.
    private static bool Reaches(SourceText source, List<Token> tokens, Meter? meter = null)
    {
        try
        {
            new StatementParser(source, tokens, meter).topLevel();
            return true;
        }
        catch (ParseCanceledException failure) when (failure.InnerException is RecognitionException mistake)
        {
            return mistake.OffendingToken.TokenIndex >= tokens.Count;
        }
    }

    // The parser's look-ahead recurses too, so the brackets are counted before it starts.
    private static void RefuseDeepBrackets(SourceText source, List<Token> tokens)
    {
        int depth = 0;
        foreach (Token token in tokens)
        {
            depth += token.IsOpener ? 1 : token.IsCloser ? -1 : 0;
            if (depth > SyntaxTree.MaxDepth)
            {
                throw SyntaxErrors.TooDeep().Raise(new Location(source, token.Span));
            }
        }
    }

    private static CommonTokenStream Stream(List<Token> tokens)
    {
        var kinds = new List<IToken>(tokens.Count + 1);
        foreach (Token token in tokens)
        {
            kinds.Add(new CommonToken(token.Kind, ""));
        }

        kinds.Add(new CommonToken(Eof, ""));
        return new CommonTokenStream(new ListTokenSource(kinds));
    }

    private void RequireStack()
    {
        _meter?.Tick();
        if (_depth > SyntaxTree.MaxDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            Token token = _tokens[Math.Min(CurrentToken.TokenIndex, _tokens.Count - 1)];
            throw SyntaxErrors.TooDeep().Raise(new Location(_source, token.Span));
        }
    }
}
