using System.Text;
using HeapLang.Formats;
using HeapLang.Limits;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.ValueText;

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
        int added = 8 + ((value.Object as string)?.Length ?? 0);
        meter.Reserve(json.Length >= int.MaxValue / 2 ? int.MaxValue : added, sizeof(char));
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
            case Closure function:
                json.Append(QuotedText.Write($"{function.Origin}"));
                break;
            case Structure structure:
                json.Append('{');
                foreach ((int index, Field field) in type.Fields.Index())
                {
                    json.Append(index > 0 ? "," : "").Append(QuotedText.Write(field.Name)).Append(':');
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
        _ when type == HeapType.Text || type == HeapType.Vertex => QuotedText.Write(value.Label),
        _ when type == HeapType.Bool => value.Bool ? "true" : "false",
        _ when type == HeapType.Duration => QuotedText.Write(Durations.Format(value.Duration)),
        _ => value.IsInfinite ? QuotedText.Write(Scalars.Number(value)) : Scalars.Number(value),
    };
}
