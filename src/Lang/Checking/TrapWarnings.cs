using HeapLang.Diagnostics;
using HeapLang.Library;
using HeapLang.Syntax;

namespace HeapLang.Checking;

/// <summary>The wording of the warnings about habits that are legal here, and mean something else.</summary>
internal static class TrapWarnings
{
    /// <summary>The way to carry a value through a loop, with `@` where the code goes.</summary>
    public const string NoAssignment = "values never change. Add up with `sum(x for x in xs)`, or carry a value along "
        + "a list with @. Long stateful logic belongs in an escape, `csharp { … }`.";

    public static string Fold(string name, string symbol, string term)
    {
        string element = name == "x" ? "y" : "x";
        return $"fold(xs, {name}, ({name}, {element}) => {name} {symbol} {(term.Contains(' ') ? $"({term})" : term)})";
    }

    /// <param name="builtIn">The call, if it is that of a function such as `random_word` itself.</param>
    /// <param name="source">Its script.</param>
    /// <param name="seed">An Int that varies, if there is one.</param>
    /// <param name="isLoop">Whether it repeats in the rounds of a loop, or else in the calls of a function.</param>
    public static Problem RepeatedDraw(CallSyntax? builtIn, SourceText source, string? seed, bool isLoop)
    {
        string turn = isLoop ? "round" : "call";
        string hint = $"give each {turn} its own `seed:`, such as its number";
        if (builtIn is { Function.Text: var name })
        {
            int required = Catalogue.FindFunction(name)!.Overloads[0].Signature.Parameters.Length - 1;
            string sizes = string.Join(", ", builtIn.Arguments.Take(required).Where(each => each.Name?.Text != "seed")
                .Concat(builtIn.Arguments.Skip(required).Where(each => each.Name is { Text: not "seed" }))
                .Select(each => (each.Name is null ? "" : $"{each.Name.Text}: ") + source[each.Value.Span]));
            hint = seed is null ? hint : $"give each {turn} its own seed, as in `{name}({sizes}, seed: {seed})`";
            hint += Catalogue.FindFunction($"{name}s") is null ? "" : $", or loop over `{name}s({sizes}, count: 1000)`";
        }

        return new Problem(
            Code.RepeatedDraw,
            $"this draws the same sample in every {turn}, since its seed never changes",
            $"{hint}. To use one sample throughout, name it first with `let`.").AsWarning();
    }

    public static Problem LostLet(string name, bool isInLoop) => new Problem(
        Code.LostLet,
        $"this makes a new `{name}` that ends with its block, and the outer `{name}` keeps its value",
        isInLoop
            ? NoAssignment.Replace("@", $"`{Fold(name, "+", name == "x" ? "y" : "x")}`")
            : $"let the `if` give the value: `let {name} = if … then … else {name}`.").AsWarning();

    public static Problem BracketedRange(string range) => new Problem(
        Code.BracketedRange,
        "this loop has one round, whose element is the whole range",
        $"a range is a list already, with no brackets: `{range}`.").AsWarning();
}
