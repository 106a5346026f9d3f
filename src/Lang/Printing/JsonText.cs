using System.Globalization;
using System.Text;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Printing;

/// <summary>Writes a value as one line of JSON: structures as objects, vertices as strings, `inf` as "inf".</summary>
internal static class JsonText
{
    public static string Write(Value value, HeapType type, Meter meter)
    {
        var json = new StringBuilder();
        Append(json, value, type, meter);
        meter.Reserve(json.Length, sizeof(char));
        return json.ToString();
    }

    private static void Append(StringBuilder json, Value value, HeapType type, Meter meter)
    {
        meter.Reserve(
            json.Length >= int.MaxValue / 2 ? int.MaxValue : 8 + ((value.Object as string)?.Length ?? 0), sizeof(char));
        switch (value.Object)
        {
            case ListSource list:
                json.Append('[');
                foreach ((int position, Value element) in list.Elements(meter).Index())
                {
                    Append(json.Append(position > 0 ? "," : ""), element, type.ElementAt(position)!, meter);
                }

                json.Append(']');
                break;
            case Structure structure:
                json.Append('{');
                foreach ((int index, Field field) in type.Fields.Index())
                {
                    json.Append(index > 0 ? "," : "").Append(Quoted(field.Name)).Append(':');
                    Append(json, structure.Field(index, meter), field.Type, meter);
                }

                json.Append('}');
                break;
            default:
                json.Append(Scalar(value, type));
                break;
        }
    }

    private static string Scalar(Value value, HeapType type) => type switch
    {
        _ when type == HeapType.Text || type == HeapType.Vertex => Quoted(value.Label),
        _ when type == HeapType.Bool => value.Bool ? "true" : "false",
        _ when type == HeapType.Duration => Quoted(Durations.Format(value.Duration)),
        _ => value.IsInfinite ? Quoted(Scalars.Number(value)) : Scalars.Number(value),
    };

    public static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char unit in text)
        {
            _ = unit switch
            {
                '"' or '\\' => quoted.Append('\\').Append(unit),
                '\n' => quoted.Append("\\n"),
                _ when char.IsControl(unit) || unit is '\u2028' or '\u2029' =>
                    quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)unit:x4}"),
                _ => quoted.Append(unit),
            };
        }

        return quoted.Append('"').ToString();
    }
}
