using System.Collections.Concurrent;
using System.Globalization;
using HeapLang.Formats;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Sweeps;

/// <summary>
/// The saved chunks of one sweep, in the format that docs/sweeps.md describes. It takes no locks: all who write a
/// chunk write the same bytes, and a checksum ties those bytes to the sweep and to the chunk's number.
/// </summary>
internal sealed class Checkpoint
{
    private const string ChunksFolder = "chunks";
    private const string DecisionFile = "decided";

    private readonly string _identity;
    private readonly Action<string> _warn;
    private readonly ConcurrentDictionary<int, bool> _knownDamaged = [];

    private Checkpoint(SharedFolder folder, string identity, Action<string> warn) =>
        (Folder, _identity, _warn) = (folder, identity, warn);

    public SharedFolder Folder { get; }

    /// <summary>A chunk that is said to decide a quantifier: a hint that saves other shards work.</summary>
    public int? DecidingChunk =>
        int.TryParse(Folder.Read(DecisionFile), CultureInfo.InvariantCulture, out int chunk) ? chunk : null;

    /// <summary>Opens the folder of a sweep, and starts one if need be.</summary>
    /// <exception cref="InputException">The folder cannot be used, or belongs to another sweep.</exception>
    public static Checkpoint Open(
        string path, string script, SweepIdentity identity, int chunkCount, Action<string> warn)
    {
        var folder = new SharedFolder(path);
        if (folder.Read(Manifest.FileName) is not { } manifest)
        {
            folder.WriteUnlessPresent(Manifest.FileName, Manifest.Write(script, identity, chunkCount));
            manifest = folder.Read(Manifest.FileName) ?? "";
        }

        Manifest.RequireMatch(manifest, identity, path);
        return new Checkpoint(folder, identity.Digest, warn);
    }

    /// <summary>The part of a chunk, or null if it is missing or damaged.</summary>
    public Value? Load(int chunk, Meter meter)
    {
        string? text = Folder.Read(NameOf(chunk));
        if (text?.Split('\n') is [var part, var checksum, ""] && checksum == Checksum(chunk, part))
        {
            return PartCodec.Read(part, meter);
        }

        if (text is not null && _knownDamaged.TryAdd(chunk, true))
        {
            _warn($"{Folder.PathOf(NameOf(chunk))} is damaged, and is done again");
        }

        return null;
    }

    public void Save(int chunk, Value part, Meter meter)
    {
        string text = PartCodec.Write(part, meter);
        Folder.Write(NameOf(chunk), $"{text}\n{Checksum(chunk, text)}\n");
    }

    public void AnnounceDecision(int chunk)
    {
        if (DecidingChunk is not { } announced || chunk < announced)
        {
            Folder.Write(DecisionFile, Spell(chunk) + "\n");
        }
    }

    private static string Spell(int chunk) => chunk.ToString(CultureInfo.InvariantCulture);

    private static string NameOf(int chunk) => Path.Combine(ChunksFolder, Spell(chunk) + ".part");

    private string Checksum(int chunk, string part) => SweepIdentity.DigestOf([_identity, Spell(chunk), part]);
}
