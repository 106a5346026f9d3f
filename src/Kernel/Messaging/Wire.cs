using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace HeapLang.Kernel;

/// <summary>A message from a client.</summary>
/// <param name="Route">The frames that lead a reply back.</param>
/// <param name="Header">Its header, which every answer repeats as it is.</param>
/// <param name="Type">Such as "execute_request".</param>
/// <param name="Content">Its fields.</param>
internal sealed record Request(byte[][] Route, byte[] Header, string Type, JsonObject Content)
{
    /// <summary>A field, or the fallback if it is missing or has another type.</summary>
    public T Field<T>(string name, T fallback) =>
        Content[name] is JsonValue value && value.TryGetValue(out T? found) ? found : fallback;
}

/// <summary>
/// Turns messages into signed frames and back. Source: "Messaging in Jupyter", the section on the wire protocol.
/// </summary>
internal sealed class Wire(Connection connection)
{
    public const string Version = "5.3";

    private const int RememberedSignatures = 1 << 16;

    private static readonly byte[] Delimiter = [.. "<IDS|MSG>"u8];
    private static readonly byte[] Empty = [.. "{}"u8];

    private readonly string _session = Guid.NewGuid().ToString();
    private readonly HashSet<string> _seen = [];
    private readonly Queue<string> _seenInOrder = [];

    /// <summary>Null for frames that are no message, are not signed with the key, or repeat an earlier one.</summary>
    public Request? Read(byte[][] frames)
    {
        int start = Array.FindIndex(frames, frame => frame.AsSpan().SequenceEqual(Delimiter));
        if (start < 0
            || frames[start..] is not [_, var signature, var header, var parent, var metadata, var content, ..]
            || !IsAuthentic(signature, [header, parent, metadata, content]))
        {
            return null;
        }

        try
        {
            var strict = new JsonDocumentOptions { AllowDuplicateProperties = false };
            return (string?)JsonNode.Parse(header, null, strict)?["msg_type"] is { } type
                ? new Request(frames[..start], header, type, JsonNode.Parse(content, null, strict)?.AsObject() ?? [])
                : null;
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    public byte[][] Write(byte[][] route, string type, JsonObject content, Request? parent)
    {
        var header = new JsonObject
        {
            ["msg_id"] = Guid.NewGuid().ToString(),
            ["session"] = _session,
            ["username"] = "heaplang",
            ["date"] = FormattableString.Invariant($"{DateTime.UtcNow:yyyy-MM-ddTHH:mm:ss.ffffffZ}"),
            ["msg_type"] = type,
            ["version"] = Version,
        };
        byte[][] parts = [Bytes(header), parent?.Header ?? Empty, Empty, Bytes(content)];
        return [.. route, Delimiter, Sign(parts), .. parts];
    }

    private static byte[] Bytes(JsonObject json) => Encoding.UTF8.GetBytes(json.ToJsonString());

    private bool IsAuthentic(byte[] signature, byte[][] parts)
    {
        if (connection.Key.Length == 0)
        {
            return true;
        }

        string text = Encoding.ASCII.GetString(signature);
        if (!CryptographicOperations.FixedTimeEquals(signature, Sign(parts)) || !_seen.Add(text))
        {
            return false;
        }

        _seenInOrder.Enqueue(text);
        if (_seenInOrder.Count > RememberedSignatures)
        {
            _seen.Remove(_seenInOrder.Dequeue());
        }

        return true;
    }

    private byte[] Sign(byte[][] parts)
    {
        if (connection.Key.Length == 0)
        {
            return [];
        }

        using var digest = IncrementalHash.CreateHMAC(connection.Hash, connection.Key);
        Array.ForEach(parts, digest.AppendData);
        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(digest.GetHashAndReset()));
    }
}
