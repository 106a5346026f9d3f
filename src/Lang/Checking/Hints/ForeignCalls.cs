using System.Globalization;
using System.Text.RegularExpressions;
using HeapLang.Library;
using HeapLang.Syntax;

namespace HeapLang.Checking;

/// <summary>The functions and methods of Python, Sage, Mathematica and C#, and what does their work here.</summary>
internal static partial class ForeignCalls
{
    private static readonly string[] Modules =
    [
        "math", "Math", "np", "numpy", "itertools", "functools", "collections", "statistics", "random", "graphs", "nx",
        "Console", "Enumerable",
    ];

    private static readonly Regex Arguments = Habit.Compile("ARGUMENT");
    private static readonly Regex Operand = Habit.Compile("^OPERAND$");

    /// <summary>The code for `receiver.name(arguments)`, or null if there is none.</summary>
    public static string? Method(string receiver, string name, string arguments)
    {
        string[] given = Split(arguments);
        return (receiver, name, given) switch
        {
            ("Enumerable", "Range", [var first, var count]) => Simplify($"{first}..{first} + {count} - 1"),
            ("string" or "String", "Join", [var separator, var list]) => $"join({list}, {separator})",
            (_, "join", [var list]) => $"join({list}, {receiver})",
            (_, "Count", [var test]) => $"count(filter({receiver}, {test}))",
            (_, "count", [var element]) => $"count(x for x in {receiver} if x == {element})",
            (_, "order", []) => $"len({receiver}.vertices)",
            _ => Translate(name, Modules.Contains(receiver) ? given : [receiver, .. given], inBrackets: false),
        };
    }

    /// <summary>The code for `name(arguments)` or Mathematica's `Name[arguments]`; null if there is none.</summary>
    public static string? Call(string name, string arguments, bool inBrackets = false) =>
        Call(name, Split(arguments), inBrackets);

    /// <summary>A use of what stands for a name here, with stand-ins for the arguments; null if nothing does.</summary>
    public static string? Example(string name) =>
        Table.Where(entry => IsAmong(name, entry.Names)).OrderBy(entry => entry.Parameters.StartsWith('['))
            .Select(entry => entry.Code).FirstOrDefault();

    /// <summary>The built-in function or the query that is spelt like this, but for case and underscores.</summary>
    public static string? BuiltInLike(string name) => Catalogue.Functions.Select(function => function.Name)
        .Concat(Catalogue.Queries.Select(query => query.Name))
        .FirstOrDefault(known => !known.Contains(' ') && IsAmong(name, known));

    /// <summary>Works out the ends of a range, where a template has added to or taken from a literal.</summary>
    public static string Simplify(string code) => Regex.Replace(
        code.Replace(" + 1 - 1", ""),
        @"(?<=^|\.\.|[\[(]|, )(\d{1,9})(?: ([-+]) (\d{1,9}))+(?=$|\.\.|[\]),]| if )",
        match => match.Groups[3].Captures.Zip(match.Groups[2].Captures, (term, sign) => sign.Value + term.Value)
            .Append(match.Groups[1].Value)
            .Sum(term => long.Parse(term, CultureInfo.InvariantCulture)).ToString(CultureInfo.InvariantCulture));

    private static string? Call(string name, string[] arguments, bool inBrackets) => (name, arguments) switch
    {
        ("Table" or "Sum", [var term, ['{', .. var range, '}']]) => Split(range) switch
        {
            [var index, var last] => Looping(name, $"{term} for {index} in 1..{last}"),
            [var index, var first, var last] => Looping(name, $"{term} for {index} in {first}..{last}"),
            _ => null,
        },
        ("range", [var from, var to, "-1"]) => Simplify($"reverse({to} + 1..{from})"),
        ("If", [var condition, var then, var otherwise]) => $"if {condition} then {then} else {otherwise}",
        ("print", [_, _, ..] and var parts) =>
            $"print(\"{string.Join(' ', parts.Select(InText))}\")",
        _ when Catalogue.FindFunction(name) is not null || Scanner.Keywords.Contains(name) =>
            FromTable(name, arguments, inBrackets),
        _ => Translate(name, arguments, inBrackets),
    };

    private static string InText(string part) => part is ['"', .. var text, '"'] ? text : $"{{{part}}}";

    private static string Looping(string name, string loop) => name == "Sum" ? $"sum({loop})" : $"[{loop}]";

    private static string[] Split(string arguments) =>
        [.. Arguments.Matches(arguments).Select(each => each.Value.Trim())];

    private static bool IsAmong(string name, string names) =>
        names.Replace("_", "").Split(' ').Contains(name.Replace("_", ""), StringComparer.OrdinalIgnoreCase);

    private static string? Translate(string name, string[] arguments, bool inBrackets) =>
        FromTable(name, arguments, inBrackets)
        ?? (BuiltInLike(name) is { } known ? $"{known}({string.Join(", ", arguments)})" : null);

    private static string? FromTable(string name, string[] arguments, bool inBrackets)
    {
        foreach ((string names, string written, string code) in Table)
        {
            string[] parameters = Split(written.Trim('[', ']'));
            string Fill(Match word) => Array.IndexOf(parameters, word.Value) is >= 0 and var index
                ? Fitted(arguments[index], code, word)
                : word.Value;
            if (IsAmong(name, names) && parameters.Length == arguments.Length
                && (inBrackets || written is not ['[', ..]))
            {
                return Simplify(Regex.Replace(code, @"\w+", Fill));
            }
        }

        return null;
    }

    // An argument needs parentheses if it is more than an operand, and an operator of the template touches it.
    private static string Fitted(string argument, string code, Match place) =>
        Operand.IsMatch(argument)
        || (Regex.IsMatch(code[..place.Index], @"(?:^|[(\[{]|[,:] |\.\.)$")
            && Regex.IsMatch(code[(place.Index + place.Length)..], @"^(?:$|[,)\]}]|\.\.| [-+] 1)"))
            ? argument
            : $"({argument})";
}
