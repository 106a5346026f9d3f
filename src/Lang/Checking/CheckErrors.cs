using HeapLang.Diagnostics;
using HeapLang.Formats;
using HeapLang.Library;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;
using static HeapLang.Types.TypeWords;

namespace HeapLang.Checking;

/// <summary>The wording of the checker's errors and warnings.</summary>
internal static class CheckErrors
{
    public static Problem UnknownName(string name, string? hint) =>
        new(Code.UnknownName, $"`{DisplayText.Brief(name)}` is not defined", hint);

    public static Problem UnknownType(string name) => new(
        Code.UnknownType,
        $"there is no type `{DisplayText.Brief(name)}`",
        (name is "Function" or "Func" or "Fn" ? SyntaxErrors.FunctionParameterHint : null)
            ?? Spelling.DidYouMean(name, HeapType.Nameable.Select(type => type.Name))
            ?? $"a list is `[Int]`, and the named types are {string.Join(", ", HeapType.Nameable)}.");

    public static Problem UnknownBag(string name, IEnumerable<string> known) => new(
        Code.UnknownBag,
        $"there is no bag {LiteralWriter.Label(name)}",
        Spelling.DidYouMean(name, known) ?? "define it as `name: { a, b }`.");

    public static Problem UnknownField(HeapType type, string name, bool isOfQuery)
    {
        string[] fields = [.. type.Fields.Select(field => field.Name)];
        bool isOfItsWitness = Catalogue.Queries.Any(query => query.WitnessType.IndexOfField(name) >= 0
            && query.Subjects.Any(subject => Conversion.Find(type, subject) is not null));
        string? hint = Catalogue.FindFunction(name is "length" or "size" ? "len" : name) switch
        {
            _ when isOfItsWitness => $"for the field of a query's witness, write `(witness …).{name}`.",
            _ when fields.Length > 0 =>
                Spelling.DidYouMean(name, fields) ?? $"it has {DisplayText.Series(fields, "and")}.",
            _ when isOfQuery => "`witness` before the query gives the object behind its value.",
            { } function => $"there is a function: `{function.Name}(…)`.",
            null => null,
        };
        return new(Code.UnknownField, $"{Describe(type)} has no field `{DisplayText.Brief(name)}`", hint);
    }

    public static Problem Mismatch(string role, HeapType wanted, HeapType found) =>
        new(
            Code.TypeMismatch,
            $"{role} must be {Describe(wanted)}, but this is {Describe(found)}",
            Bridge(found, wanted));

    public static Problem MixedList(HeapType earlier, HeapType found) => new(
        Code.TypeMismatch,
        $"the elements of a list have one type, but this is {Describe(found)} after {Describe(earlier)}",
        new[] { earlier, found }.All(type => type == HeapType.Int || type == HeapType.Text)
            ? "if they are vertices, say so: `let vs: [Vertex] = …`."
            : "a record `{ name: …, other: … }` holds values of different types.");

    public static Problem NoValue() => new(Code.TypeMismatch, "this has no value to use");

    public static Problem MissingElse() => new(Code.TypeMismatch, "an `if` that gives a value needs an `else`");

    public static Problem NotAList(HeapType found) => new(
        Code.TypeMismatch,
        $"a loop goes over a list, but this is {Describe(found)}",
        found == HeapType.Int ? "`1..n` is the list from 1 to n."
            : found.IndexOfField("vertices") >= 0 ? "take its `.vertices` or its `.edges`."
            : null);

    public static Problem NotIndexable(HeapType found) => new(
        Code.TypeMismatch,
        found is PairType
            ? $"the position in {Describe(found)} must be written as 1 or 2"
            : $"{Describe(found)} has no positions",
        found == HeapType.Text ? "`letters(text)` is the sequence of its characters." : null);

    public static Problem PatternMismatch(int parts, HeapType found) =>
        new(Code.TypeMismatch, $"this takes a list of {parts} apart, but the value is {Describe(found)}");

    public static Problem BadOperands(string symbol, HeapType left, HeapType? right) => new(
        Code.BadOperands,
        $"`{symbol}` does not apply to {Describe(left)}" + (right is null ? "" : $" and {Describe(right)}"),
        symbol == "+" && (left == HeapType.Text || right == HeapType.Text) ? "put the value inside the text: \"… {x}\"."
            : symbol == "+" && (left is ListType || right is ListType) ? "`+` joins two lists, as in `xs + [x]`."
            : symbol == "in" && right == HeapType.Text ? "`letters(text)` is the sequence of its characters."
            : symbol is "*" or "/" or "-" or "^" && left is ListType
                ? $"for each element, write `map(xs, x => x {symbol} 2)`."
            : right == HeapType.Int && left.IndexOfField("size") >= 0 ? "a witness has its number in `.size`."
            : null);

    public static Problem TypeTooLarge(int deepest) =>
        new(Code.TooDeep, $"the type of this is too large: lists and records nest at most {deepest} deep");

    public static Problem Duplicate(string what, string name) =>
        new(Code.Duplicate, $"the {what} `{DisplayText.Brief(name)}` is given twice");

    public static Problem FunctionAsValue(string name) =>
        new(Code.NotCallable, $"`{name}` is a function, not a value", $"call it: `{name}(…)`.");

    public static Problem ValueAsFunction(string name, HeapType type) => new(
        Code.NotCallable,
        $"`{name}` is {Describe(type)}, not a function",
        type is ListType ? $"an element is `{name}[i]`." : null);

    public static Problem TooManyArguments(string function, int most) =>
        new(Code.BadArguments, $"`{function}` takes at most {DisplayText.Counted(most, "argument")}");

    public static Problem UnknownArgument(string function, string name, string[] known) =>
        new(Code.BadArguments, $"`{function}` has no parameter `{name}`", Spelling.DidYouMean(name, known));

    public static Problem MissingArgument(string function, string name) =>
        new(Code.BadArguments, $"`{function}` needs its argument `{name}`");

    public static Problem NoOverload(string function, IEnumerable<HeapType> given, string usage) =>
        new(
            Code.BadArguments,
            $"`{function}` does not apply to {DisplayText.Series([.. given.Select(Describe)], "and")}",
            usage);

    public static Problem UninferredResult(string function) => new(
        Code.UninferredResult,
        $"the result type of `{function}` cannot be inferred from its recursion",
        $"give it a base case, or write the type: `fn {function}(…) -> Int = …`.");

    public static Problem Misplaced(StatementSyntax statement) => new(Code.Misplaced, statement switch
    {
        FunctionSyntax => "a function cannot be defined inside a function or an expression",
        TestSyntax => "a test stands at the top level of a script",
        ImportSyntax => "an import stands at the top level of a script",
        _ => "a `param` stands at the top level of a script",
    });

    public static Problem CircularImport(string name, int deepest) =>
        new(
            Code.BadImport,
            $"importing {Scalars.Quoted(name)} leads back to this file, or through more than {deepest} others");

    public static Problem UnreadableImport(string name, Exception failure) => failure is InputException fault
        ? new(Code.BadImport, $"{Scalars.Quoted(name)} cannot be imported: {OnLine(fault)}{fault.Message}", fault.Hint)
        : ((ProblemException)failure).Problem;

    public static Problem GuessedEncoding(string name, InputException guess) =>
        new Problem(Code.DoubtfulFile, $"{name}: {OnLine(guess)}{guess.Message}", guess.Hint).AsWarning();

    public static Problem EscapesOff() => new(Code.EscapesOff, "C# escapes are turned off here");

    public static Problem UnusedValue(HeapType type)
    {
        string hint = type == HeapType.Bool
            ? "to check it, write `assert` before it."
            : "only the top level prints its values: write `print(…)`.";
        return new Problem(Code.UnusedValue, "this value is not used", hint).AsWarning();
    }

    public static Problem CountOfTruths() => new Problem(
        Code.CountOfTruths,
        "this counts the false values too",
        "put the condition last: `count(x for x in xs if …)`.").AsWarning();

    private static string OnLine(InputException fault) => fault.Line is { } line ? $"on line {line}, " : "";
}
