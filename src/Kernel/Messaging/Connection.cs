using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using HeapLang.Formats;

namespace HeapLang.Kernel;

/// <summary>What Jupyter's connection file says: where to listen, and how messages are signed.</summary>
internal sealed class Connection
{
    private readonly string _path;
    private readonly JsonObject _fields;

    private Connection(string path, JsonObject fields)
    {
        (_path, _fields) = (path, fields);

        // NetMQ's ipc is no file that only its owner can open, but a TCP port of NetMQ's own choosing.
        if (Text("transport") != "tcp")
        {
            throw Fault($"the transport is {Wording.Quote(Text("transport"))}, and the kernel has only \"tcp\"");
        }

        if (fields["curve_secretkey"] is not null)
        {
            throw Fault("the file asks for encryption, which the kernel does not have");
        }

        Host = Text("ip") switch
        {
            "localhost" => IPAddress.Loopback,
            "*" => IPAddress.Any,

            // The parser alone would take "0" for every address of the machine.
            var text when text.AsSpan().ContainsAny('.', ':') && IPAddress.TryParse(text, out var address) => address,
            var text => throw Fault($"\"ip\" is {Wording.Quote(text)}, which is no IP address"),
        };
        Key = Encoding.UTF8.GetBytes(Text("key"));
        Hash = (fields["signature_scheme"] is null || Key.Length == 0 ? "hmac-sha256" : Text("signature_scheme")) switch
        {
            "hmac-sha256" => HashAlgorithmName.SHA256,
            "hmac-sha384" => HashAlgorithmName.SHA384,
            "hmac-sha512" => HashAlgorithmName.SHA512,
            var other => throw Fault($"the signature scheme {Wording.Quote(other)} is no HMAC with SHA-2"),
        };
    }

    public IPAddress Host { get; }

    /// <summary>Empty if messages are not signed.</summary>
    public byte[] Key { get; }

    public HashAlgorithmName Hash { get; }

    /// <exception cref="InputException">The file cannot be read, or asks for what the kernel cannot do.</exception>
    public static Connection Read(string path)
    {
        try
        {
            JsonNode? json = JsonNode.Parse(File.ReadAllText(path), null, new() { AllowDuplicateProperties = false });
            return new Connection(path, json as JsonObject ?? throw new JsonException());
        }
        catch (JsonException)
        {
            throw new InputException(path, "this is no connection file, which is one JSON object")
            {
                Hint = "Jupyter writes the file, and starts the kernel with it",
            };
        }
        catch (Exception failure) when (InputException.IsFileFailure(failure))
        {
            throw InputException.From(path, path, failure);
        }
    }

    /// <summary>The address of a channel, such as "shell".</summary>
    public string AddressOf(string channel) =>
        _fields[$"{channel}_port"] is JsonValue value && value.TryGetValue(out ushort port) && port > 0
            ? $"tcp://{new IPEndPoint(Host, port)}"
            : throw Fault($"\"{channel}_port\" is missing, or is no port from 1 to 65535");

    public InputException Fault(string message) => new(_path, message);

    private string Text(string name) => _fields[name] is JsonValue value && value.TryGetValue(out string? text)
        ? text
        : throw Fault($"\"{name}\" is missing, or is no text");
}
