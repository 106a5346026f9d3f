using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Syntax;
using HeapLang.Types;

namespace HeapLang.Checking;

// Warnings for two habits from other languages that are legal here, and quietly give another result: drawing at random
// as if a generator moved on, and `let` as if it assigned.
internal sealed partial class Checker
{
    private readonly List<Draw> _draws = [];
    private readonly List<Hiding> _hidings = [];

    // The innermost `for` statement of this function: the scope around it, and the mark at which its body starts.
    private (Scope Around, int Start)? _loop;

    /// <summary>Checks a call whose arguments were used from a mark on, and notes it if it draws at random.</summary>
    private Node WatchDraw(TextSpan span, int start, Func<Node> check, CallSyntax? builtIn = null)
    {
        (int end, (Node node, Effects effects)) = (_uses.Mark(), WithEffects(check));
        if (effects.HasFlag(Effects.Draws))
        {
            _draws.Add(new Draw(span, start, end, effects.HasFlag(Effects.DrawsUnseeded), builtIn));
        }

        return node;
    }

    /// <summary>
    /// Warns of the draws since a mark that these variables do not reach. One with a seed may be meant to repeat, as
    /// when several arities are tried on one sample, unless the variables are put to no use at all.
    /// </summary>
    private void WarnOfRepeatedDraws(int start, Variable[] variables, bool isLoop = true)
    {
        for (int index = _draws.Count - 1; index >= 0 && _draws[index].Start >= start; index--)
        {
            Draw draw = _draws[index];
            bool isSuspect = (isLoop && draw.IsUnseeded) || !variables.Any(variable => _uses.IsUsed(variable));
            if (isSuspect && !_uses.DependsOn(draw.Start, draw.End, variables, start))
            {
                string? seed = variables.LastOrDefault(variable => variable.Type == HeapType.Int)?.Name;
                Report(draw.Span, TrapWarnings.RepeatedDraw(draw.BuiltIn, _source, seed, isLoop));
                _draws.RemoveAt(index);
            }
        }
    }

    /// <summary>Declares the names of a `let`, and notes those that hide a variable of an outer block.</summary>
    private Pattern WatchHiding(PatternSyntax syntax, Func<Pattern> declare)
    {
        (Word Name, Symbol? Hidden)[] names = [.. NamesIn(syntax).Select(name => (name, _scope.Find(name.Text)))];
        Pattern pattern = declare();
        foreach (((Word name, Symbol? hidden), Variable variable) in names.Zip(pattern.Variables))
        {
            bool hides = hidden is null
                ? _settings.Known.GetValueOrDefault(name.Text).Definition?.Type is not null
                : hidden is VariableSymbol && _scope.Outer?.Find(name.Text) == hidden;
            if (hides && name.Text != "_")
            {
                bool seemsCarried = _loop is var (around, start) && hidden is VariableSymbol outer
                    && around.Find(name.Text) == hidden && _uses.IsUsed(outer.Variable, since: start);
                _hidings.Add(new Hiding(name, variable, seemsCarried));
            }
        }

        return pattern;
    }

    /// <summary>Checks a loop or an `if`, and warns of the `let`s in it that seem meant to outlast it.</summary>
    private T WarnOfLostLets<T>(Func<T> check)
        where T : Node
    {
        int before = _hidings.Count;
        T node = check();
        foreach (Hiding hiding in node.Type == HeapType.Nothing ? _hidings[before..] : [])
        {
            if (hiding.SeemsCarried || !_uses.IsUsed(hiding.Variable))
            {
                Report(hiding.Name.Span, TrapWarnings.LostLet(hiding.Name.Text, isInLoop: _loop is not null));
            }
        }

        _hidings.RemoveRange(before, _hidings.Count - before);
        return node;
    }

    /// <summary>A call that draws at random, with the marks around its arguments.</summary>
    private sealed record Draw(TextSpan Span, int Start, int End, bool IsUnseeded, CallSyntax? BuiltIn);

    /// <summary>A `let` that hides a variable, and whether its loop has used that variable in the same round.</summary>
    private sealed record Hiding(Word Name, Variable Variable, bool SeemsCarried);
}
