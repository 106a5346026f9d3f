using System.Buffers;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Sweeps;

/// <summary>
/// Writes the part of a chunk as one line of JSON, and reads back the very same value without knowing its type. Ints
/// are numbers of any length, texts are strings and lists are arrays; the rest are objects with one field.
/// </summary>
internal static class PartCodec
{
    private const int MaxDepth = 1000;

    /// <summary>Graphs, witnesses and functions hold more than their fields show, and cannot be stored.</summary>
    public static bool CanStore(HeapType type) =>
        !type.Mentions(part => part is NamedType { Fields.Length: > 0 } or FunctionType);

    public static string Write(Value part, Meter meter)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            Write(json, part, meter);
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    public static Value Read(string text, Meter meter)
    {
        using var document = JsonDocument.Parse(text, new JsonDocumentOptions { MaxDepth = MaxDepth });
        return Read(document.RootElement, meter);
    }

    private static void Write(Utf8JsonWriter json, Value value, Meter meter)
    {
        switch (value.Object)
        {
            case null or BigInteger:
                json.WriteRawValue(value.Big.ToString(CultureInfo.InvariantCulture));
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case ListSource list:
                json.WriteStartArray();
                foreach (Value element in list.Elements(meter))
                {
                    Write(json, element, meter);
                }

                json.WriteEndArray();
                break;
            default:
                (string tag, Value content) = Unwrap(value, meter);
                json.WriteStartObject();
                json.WritePropertyName(tag);
                Write(json, content, meter);
                json.WriteEndObject();
                break;
        }
    }

    private static (string Tag, Value Content) Unwrap(Value value, Meter meter) => value switch
    {
        { Object: RecordValue record } => ("record", Value.Of(record.Canonical(meter))),
        { IsReal: true } => ("real", Value.Of(BitConverter.DoubleToInt64Bits(value.Real))),
        _ => ("inf", Value.Of(Math.Sign(value.Real))),
    };

    private static Value Read(JsonElement json, Meter meter) => json.ValueKind switch
    {
        JsonValueKind.Number => Value.Of(BigInteger.Parse(json.GetRawText(), CultureInfo.InvariantCulture)),
        JsonValueKind.String => Value.Of(json.GetString()!),
        JsonValueKind.Array => Value.Of(ListValue.From(json.EnumerateArray().Select(item => Read(item, meter)), meter)),
        _ => Wrap(json.EnumerateObject().Single(), meter),
    };

    private static Value Wrap(JsonProperty tagged, Meter meter) => (tagged.Name, Read(tagged.Value, meter)) switch
    {
        ("record", var fields) => Value.Record([.. fields.Source.Elements(meter)]),
        ("real", var bits) => Value.Of(BitConverter.Int64BitsToDouble(bits.Small)),
        (_, var sign) => sign.Small > 0 ? Value.Infinity : Value.NegativeInfinity,
    };
}
