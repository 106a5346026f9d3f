using System.Globalization;
using System.Text;
using HeapLang.Diagnostics;
using HeapLang.Interop;
using HeapLang.Types;

namespace HeapLang.Escapes;

/// <summary>
/// The C# script that is written round an escape. The variables are properties without setters, so they can be hidden
/// but not assigned, and the code is the body of a lambda, so the compiler infers its result.
/// </summary>
internal sealed class EscapeProgram
{
    public const string ClassName = "__Escape";
    public const string EntryName = "__Run";
    public const string BodyName = "__body";

    private readonly StringBuilder _text = new();
    private readonly List<(int Start, TextSpan Origin)> _copies = [];
    private readonly Dictionary<(HeapType, IntWidth), string> _records = [];
    private readonly StringBuilder _recordDeclarations = new();
    private readonly EscapeCode _code;

    public EscapeProgram(EscapeCode code, IReadOnlyList<EscapeVariable> variables, Ending ending)
    {
        _code = code;
        code.Declarations.ForEach(span => Copy(span, "\n"));
        _text.Append(CultureInfo.InvariantCulture, $"sealed class {ClassName}(object[] __values)\n{{\n");
        foreach ((int index, EscapeVariable variable) in variables.Index())
        {
            string type = Spell(variable.Type, variable);
            _text.Append(
                CultureInfo.InvariantCulture,
                $"public {type} @{CSharpNames.Spell(variable.Name)} => ({type})__values[{index}];\n");
        }

        _text.Append(
            CultureInfo.InvariantCulture,
            $"public static object {EntryName}(object[] values) => new {ClassName}(values).__Call();\n");
        _text.Append($"object __Call()\n{{\nvar {BodyName} = ");
        BodyStart = _text.Length;
        WriteBody(ending);
        _text.Append($"return __Invoke({BodyName});\n}}\n");
        _text.Append("static object __Invoke<T>(global::System.Func<T> body) => body();\n");
        _text.Append("static object __Invoke(global::System.Action body) { body(); return null; }\n}\n");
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
        if (!_records.TryGetValue((record, variable.Width), out string? name))
        {
            string fields = string.Join(", ", record.Fields.Where(field => EscapeCode.IsIdentifier(field.Name))
                .Select(field => $"{Spell(field.Type, variable)} @{CSharpNames.Spell(field.Name)}"));
            name = _records[(record, variable.Width)] = "HeapRecord" + (_records.Count + 1);
            _recordDeclarations.Append(CultureInfo.InvariantCulture, $"sealed record {name}({fields});\n");
        }

        return name;
    }
}
