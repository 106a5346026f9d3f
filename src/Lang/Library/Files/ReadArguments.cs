using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Library;

/// <summary>Checks the named arguments of a reader, and turns them into its options.</summary>
internal readonly ref struct ReadArguments(Call call, string[] names)
{
    private readonly Call _call = call;

    /// <summary>The format that an argument names, if it was given.</summary>
    public static FileFormat? FormatIn(Call call, int index) => call[index].IsAbsent
        ? null
        : FileFormats.Named(call[index].Text) ?? throw call.Blame(index, new Problem(
            Code.BadValue, $"there is no format {Wording.Quote(call[index].Text)}",
            $"the formats are {FileFormats.List(Enum.GetValues<FileFormat>())}."));

    public ReadOptions Options()
    {
        var options = new ReadOptions
        {
            Known = FormatIn(_call, names.IndexOf("format")),
            Encoding = Find("encoding") is { } encoding
                ? TextDecoding.Named(encoding.Text) ?? throw Refuse("encoding", "a name such as \"windows-1252\"")
                : null,
            Skip = Find("skip") is null ? 0 : _call.Int(names.IndexOf("skip"), "the number of lines to skip"),
            HasHeader = Find("header")?.Bool,
            HasFooter = Find("footer")?.Bool,
            Separator = Mark("separator", ",;\t |:"),
            Sheet = Find("sheet") is { } sheet ? Choice("sheet", sheet) : null,
            Column = Find("column") is { } column ? Choice("column", column) : null,
            Columns = Columns(),
            DecimalMark = Mark("decimal", ".,"),
            ThousandsMark = Mark("thousands", ",. '"),
            SkipsMissing = Find("missing")?.Text switch
            {
                null or "error" => false,
                "skip" => true,
                _ => throw Refuse("missing", "\"skip\" or \"error\""),
            },
            Labels = Find("labels")?.Text,
        };
        return options.DecimalMark is null || options.DecimalMark != options.ThousandsMark
            ? options
            : throw Refuse("thousands", "another mark than the decimal one");
    }

    private NameOrNumber Choice(string name, Value choice) => choice switch
    {
        { Object: string text } => text,
        { IsSmall: true, Small: >= 1 and <= int.MaxValue } when IsNumbered(name) => (int)choice.Small,
        _ => throw Refuse(name, $"the {name.TrimEnd('s')}'s name, or its number from 1"),
    };

    // A truth value is stored as a small number too.
    private bool IsNumbered(string name) => !_call.TypeOf(names.IndexOf(name)).Mentions(type => type == HeapType.Bool);

    private (NameOrNumber, NameOrNumber)? Columns() => Find("columns") switch
    {
        null => null,
        { Object: ListSource } both when both.List(_call.Frame) is [var from, var to] =>
            (Choice("columns", from), Choice("columns", to)),
        _ => throw Refuse("columns", "two columns, such as [\"from\", \"to\"] or [2, 3]"),
    };

    private char? Mark(string name, string allowed) => Find(name)?.Text switch
    {
        null => null,
        [var mark] when allowed.Contains(mark, StringComparison.Ordinal) => mark,
        _ => throw Refuse(name, $"one of {string.Join(' ', allowed.Select(mark => Wording.Quote([mark])))}"),
    };

    private Value? Find(string name) =>
        names.IndexOf(name) is >= 0 and int index && !_call[index].IsAbsent ? _call[index] : null;

    private ProblemException Refuse(string name, string expected) =>
        _call.Blame(names.IndexOf(name), new Problem(Code.BadValue, $"{name}: must be {expected}"));
}
