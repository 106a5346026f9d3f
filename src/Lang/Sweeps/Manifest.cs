using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using HeapLang.Formats;

namespace HeapLang.Sweeps;

/// <summary>The file that says which sweep a folder belongs to, and in which format.</summary>
internal static class Manifest
{
    public const string FileName = "sweep.json";
    public const int Format = 1;

    public static string Write(string script, SweepIdentity identity, int chunkCount)
    {
        var facts = new JsonObject(identity.Facts.Select(fact => KeyValuePair.Create(fact.Key, (JsonNode?)fact.Value)));
        var manifest = new JsonObject
        {
            ["format"] = Format,
            ["script"] = script,
            ["chunks"] = chunkCount,
            ["identity"] = facts,
        };
        return manifest.ToJsonString(new JsonSerializerOptions
        {
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        }) + "\n";
    }

    /// <exception cref="InputException">The manifest is damaged, or is that of another sweep.</exception>
    public static void RequireMatch(string manifest, SweepIdentity identity, string folder)
    {
        (string script, Dictionary<string, string> saved) = Read(manifest, folder);
        foreach (string name in identity.Facts.Keys.Union(saved.Keys))
        {
            (string? there, string? here) = (saved.GetValueOrDefault(name), identity.Facts.GetValueOrDefault(name));
            if (there != here)
            {
                throw SweepErrors.OtherSweep(folder, script, name, there, here);
            }
        }
    }

    private static (string Script, Dictionary<string, string> Facts) Read(string manifest, string folder)
    {
        try
        {
            using var document = JsonDocument.Parse(manifest);
            JsonElement root = document.RootElement;
            if (root.GetProperty("format").GetInt32() is not Format and var other)
            {
                throw SweepErrors.OtherFormat(folder, other);
            }

            IEnumerable<JsonProperty> facts = root.GetProperty("identity").EnumerateObject();
            return ($"{root.GetProperty("script")}", facts.ToDictionary(fact => fact.Name, fact => $"{fact.Value}"));
        }
        catch (Exception failure) when (failure is JsonException or KeyNotFoundException
            or InvalidOperationException or FormatException or ArgumentException)
        {
            throw SweepErrors.DamagedManifest(Path.Combine(folder, FileName));
        }
    }
}
