using System.Globalization;
using System.Text;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Interop;
using HeapLang.Types;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HeapLang.Escapes;

/// <summary>
/// The C# script that is written round an escape. The variables are properties without setters, so they can be hidden
/// but not assigned; the script's functions are methods; and the code is the body of a lambda, so the compiler infers
/// its result.
/// </summary>
internal sealed class EscapeProgram
{
    public const string BodyName = "__body";

    private const string Run = $"global::HeapLang.Escapes.{nameof(EscapeRun)}";
    private const string Header = $$"""
        sealed class {{LoadedEscape.ClassName}}({{Run}} __run)
        {
        public static void {{LoadedEscape.EntryName}}({{Run}} run) => new {{LoadedEscape.ClassName}}(run).__Define();

        """;

    private readonly StringBuilder _text = new();
    private readonly List<(int Start, TextSpan Origin)> _copies = [];
    private readonly Dictionary<(HeapType, IntWidth), string> _records = [];
    private readonly StringBuilder _recordDeclarations = new();
    private readonly EscapeCode _code;

    public EscapeProgram(EscapeCode code, IReadOnlyList<EscapeVariable> variables, Ending ending)
    {
        _code = code;
        code.Declarations.ForEach(span => Copy(span, "\n"));
        _text.Append(Header);
        foreach ((int index, EscapeVariable variable) in variables.Index())
        {
            _text.Append(variable.Parameters is null ? Property(variable, index) : Methods(variable, index));
        }

        _text.Append($"void __Define()\n{{\nvar {BodyName} = ");
        BodyStart = _text.Length;
        WriteBody(ending);
        _text.Append($"__run.{nameof(EscapeRun.Use)}({BodyName});\n}}\n}}\n");
        Text = _text.Append(_recordDeclarations).ToString();
    }

    /// <summary>What is done with the last expression.</summary>
    public enum Ending
    {
        Returned,

        /// <summary>It has no value.</summary>
        Discarded,

        /// <summary>It is a span, which cannot leave the stack.</summary>
        Copied,
    }

    public string Text { get; }

    /// <summary>Where the lambda starts.</summary>
    public int BodyStart { get; }

    /// <summary>Where the last expression is, if there is one.</summary>
    public TextSpan ResultSpan { get; private set; }

    /// <summary>Whether a function is one of the members round the escape, which need no checks.</summary>
    public static bool IsWrapping(SyntaxNode member) =>
        member.Parent is ClassDeclarationSyntax { Identifier.Text: LoadedEscape.ClassName };

    /// <summary>Whether it is that, or the lambda whose body is the escape.</summary>
    public static bool IsGenerated(SyntaxNode function) =>
        IsWrapping(function) || function.Parent?.Parent is VariableDeclaratorSyntax { Identifier.Text: BodyName };

    /// <summary>Whether a span of this script is all the escape's own text.</summary>
    public bool Holds(int start, int end) =>
        _copies.Exists(copy => start >= copy.Start && end <= copy.Start + copy.Origin.Length);

    /// <summary>Where an offset of the escape is in this script; null if it is between its parts.</summary>
    public int? PlaceOf(int offset) => _copies
        .Where(copy => offset >= copy.Origin.Start && offset < copy.Origin.End)
        .Select(copy => (int?)(copy.Start + offset - copy.Origin.Start))
        .FirstOrDefault();

    /// <summary>The part of the escape that a span of this script covers; null if it covers none.</summary>
    public TextSpan? OriginOf(int start, int end)
    {
        foreach ((int copyStart, TextSpan origin) in _copies)
        {
            if (start <= copyStart + origin.Length && end >= copyStart)
            {
                int shift = origin.Start - copyStart;
                return new TextSpan(Math.Max(origin.Start, start + shift), Math.Min(origin.End, end + shift));
            }
        }

        return null;
    }

    private static string ListClassFor(HeapType element) =>
        element.IsNumeric || element.IsWild ? nameof(HeapNumberList<>) : nameof(HeapList<>);

    private string Property(EscapeVariable variable, int index)
    {
        (string type, Slot.Kind field) = (Spell(variable.Type, variable), Slot.KindOf(variable));
        return $"readonly global::{typeof(Slot).FullName} __{index} = __run.{nameof(EscapeRun.Slots)}[{index}];\n"
            + $"public {type} @{CSharpNames.Spell(variable.Name)} => ({type})__{index}.{field};\n";
    }

    // An Int may be passed at any width, whatever that of the result is, so there is an overload for each.
    private string Methods(EscapeVariable function, int index)
    {
        const string Priority = "global::System.Runtime.CompilerServices.OverloadResolutionPriority";
        Parameter[] parameters = function.Parameters!;
        string[] names =
            [.. parameters.Select(parameter => $"@{CSharpNames.Spell(parameter.Name).Replace('\'', '_')}")];
        string Declare(IntWidth alone, IntWidth inLists) => string.Join(", ", parameters.Zip(names, (parameter, name) =>
            $"{SpellPassed(parameter.Type, function, parameter.Type == HeapType.Int ? alone : inLists)} {name}"));
        string result = function.Type == HeapType.Nothing ? "void" : Spell(function.Type, function);
        string cast = function.Type == HeapType.Nothing ? "" : $"({result})";
        string body = $"{cast}__run.{nameof(EscapeRun.Call)}({index}, [{string.Join(", ", names)}])";
        return string.Concat(new[] { IntWidth.Int, IntWidth.BigInteger }
            .SelectMany(alone => Enum.GetValues<IntWidth>().Select(inLists => Declare(alone, inLists)))
            .Distinct()
            .Select((declared, rank) =>
                $"[{Priority}(-{rank})] public {result} @{CSharpNames.Spell(function.Name)}({declared}) => {body};\n"));
    }

    private string SpellPassed(HeapType type, EscapeVariable function, IntWidth width) =>
        type is not PairType && type.ElementAt(0) is { } element
            ? $"global::System.Collections.Generic.IEnumerable<{SpellPassed(element, function, width)}>"
            : Spell(type, function with { Width = width });

    private void WriteBody(Ending ending)
    {
        _text.Append("() =>\n{\n");
        _code.Statements.ForEach(span => Copy(span, "\n"));
        if (_code.Result is { } result)
        {
            (string before, string after) = ending switch
            {
                Ending.Discarded => ("", ";\n"),
                Ending.Copied => ("return (", ").ToArray();\n"),
                _ when _code.IsCollection => ($"return {nameof(EscapeExtensions.ArrayOf)}(", ");\n"),
                _ => ("return ", ";\n"),
            };
            int start = _text.Append(before).Length;
            ResultSpan = new TextSpan(start, start + result.Length);
            Copy(result, after);
        }

        _text.Append("};\n");
    }

    private void Copy(TextSpan span, string after)
    {
        _copies.Add((_text.Length, span));
        _text.Append(_code.Text, span.Start, span.Length).Append(after);
    }

    private string Spell(HeapType type, EscapeVariable variable) => type switch
    {
        _ when type == HeapType.Int || type == HeapType.Never =>
            variable.Width == IntWidth.BigInteger ? "global::System.Numerics.BigInteger" : variable.WidthName,
        { IsNumeric: true } => "double",
        _ when type == HeapType.Bool => "bool",
        _ when type == HeapType.Text || type == HeapType.Vertex => "string",
        _ when type == HeapType.Duration => "global::System.TimeSpan",
        PairType pair => $"({Spell(pair.First, variable)}, {Spell(pair.Second, variable)})",
        RecordType record => SpellRecord(record, variable),
        _ when type == HeapType.Figure => SpellRecord(new RecordType(type.Fields), variable),
        _ when type.ElementAt(0) is { } element =>
            $"global::HeapLang.Interop.{ListClassFor(element)}<{Spell(element, variable)}>",
        _ => $"global::{LibraryObjects.Classes[type].FullName}",
    };

    private string SpellRecord(RecordType record, EscapeVariable variable)
    {
        // A record with no Int in it is one class at every width.
        IntWidth width = new EscapeVariable("", record).HasInts ? variable.Width : IntWidth.Int;
        if (!_records.TryGetValue((record, width), out string? name))
        {
            string fields = string.Join(", ", record.Fields.Where(field => EscapeCode.IsIdentifier(field.Name))
                .Select(field => $"{Spell(field.Type, variable)} @{CSharpNames.Spell(field.Name)}"));
            name = _records[(record, width)] = "HeapRecord" + (_records.Count + 1);
            _recordDeclarations.Append(CultureInfo.InvariantCulture, $"sealed record {name}({fields});\n");
        }

        return name;
    }
}
