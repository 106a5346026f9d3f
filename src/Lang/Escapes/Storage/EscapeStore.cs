using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using HeapLang.Algorithms;
using HeapLang.Formats;

namespace HeapLang.Escapes;

/// <summary>
/// A folder of entries that many processes may share. An entry is written beside its place and then renamed, so none is
/// ever seen half written. It holds its whole key and a checksum, so a damaged or foreign one is simply a miss. No
/// failure here is the script's: it only costs a compilation.
/// </summary>
internal sealed class EscapeStore
{
    private const string Extension = ".escape";
    private const long MostBytes = 64 << 20;
    private const int MostEntries = 3000;

    private static readonly TimeSpan Day = TimeSpan.FromDays(1);

    private readonly string _folder;
    private readonly string _build = DescribeBuild();

    private EscapeStore(string folder) => _folder = folder;

    /// <summary>The store in a folder, which is made if need be; null unless it is this user's alone.</summary>
    public static EscapeStore? Open(string folder) => PrivateFolder.TryMake(folder) ? new EscapeStore(folder) : null;

    public T? Read<T>(string key, Func<BinaryReader, T> read)
        where T : class
    {
        try
        {
            var file = new FileInfo(PathOf(key));
            byte[] bytes = file.Exists && file.Length <= MostBytes && !PrivateFolder.OthersCanWrite(file)
                ? File.ReadAllBytes(file.FullName)
                : [];
            if (bytes.Length < sizeof(ulong) || BitConverter.ToUInt64(bytes) != Hash(bytes.AsSpan(sizeof(ulong))))
            {
                return null;
            }

            // The oldest entries go first, so one that is in use is kept young.
            if (DateTime.UtcNow - file.LastWriteTimeUtc > Day)
            {
                file.LastWriteTimeUtc = DateTime.UtcNow;
            }

            using var input = new BinaryReader(new MemoryStream(bytes, sizeof(ulong), bytes.Length - sizeof(ulong)));
            return input.ReadString() == _build && input.ReadString() == key ? read(input) : null;
        }
        catch (Exception failure) when (InputException.IsFileFailure(failure))
        {
            return null;
        }
    }

    public void Write(string key, Action<BinaryWriter> write)
    {
        using var content = new MemoryStream();
        using var output = new BinaryWriter(content);
        string temporary = Path.Combine(_folder, Path.GetRandomFileName() + Extension);
        Attempt(() =>
        {
            output.Write(_build);
            output.Write(key);
            write(output);
            using (FileStream file = PrivateFolder.CreateFile(temporary))
            {
                file.Write(BitConverter.GetBytes(Hash(content.ToArray())));
                content.WriteTo(file);
            }

            File.Move(temporary, PathOf(key), overwrite: true);
        });
        Attempt(() => File.Delete(temporary));
    }

    /// <summary>Deletes the entries that were used longest ago, until the rest are within bounds.</summary>
    public void Prune(long mostBytes = MostBytes, int mostEntries = MostEntries) => Attempt(() =>
    {
        long bytes = 0;
        foreach ((int newer, FileInfo entry) in new DirectoryInfo(_folder).EnumerateFiles($"*{Extension}")
            .Where(entry => entry.Exists).OrderByDescending(entry => entry.LastWriteTimeUtc).Index())
        {
            if ((bytes += entry.Length) > mostBytes || newer >= mostEntries)
            {
                Attempt(entry.Delete);
            }
        }
    });

    private static void Attempt(Action work)
    {
        try
        {
            work();
        }
        catch (Exception failure) when (InputException.IsFileFailure(failure))
        {
            // Another process got there first, or the disk is full.
        }
    }

    // FNV-1a. It only has to catch accidents, and a cryptographic hash would load a native library at each start.
    private static ulong Hash(ReadOnlySpan<byte> bytes)
    {
        ulong hash = 14_695_981_039_346_656_037;
        foreach (byte next in bytes)
        {
            hash = (hash ^ next) * 1_099_511_628_211;
        }

        return hash;
    }

    // The code depends on our libraries, on the framework and on the compiler, which must not be loaded to ask it. A
    // trimmed library keeps its identity, so sizes count too.
    [UnconditionalSuppressMessage("SingleFile", "IL3000", Justification = "With no location, the program stands in.")]
    private static string DescribeBuild()
    {
        static FileInfo? Find(string? path) => File.Exists(path) ? new FileInfo(path) : null;
        var build = new StringBuilder();
        foreach (Type type in (Type[])[typeof(object), typeof(Heap), typeof(EscapeStore)])
        {
            build.Append(Hash(type.Module.ModuleVersionId.ToByteArray())).Append(' ')
                .Append(Find(type.Assembly.Location)?.Length ?? 0).Append(' ');
        }

        string beside = Path.GetDirectoryName(typeof(EscapeStore).Assembly.Location) ?? AppContext.BaseDirectory;
        FileInfo? compiler =
            Find(Path.Combine(beside, "Microsoft.CodeAnalysis.CSharp.dll")) ?? Find(Environment.ProcessPath);
        return build.Append(compiler?.Length ?? 0).Append(' ').Append(compiler?.LastWriteTimeUtc.Ticks ?? 0).ToString();
    }

    private string PathOf(string key) => Path.Combine(
        _folder, Hash(Encoding.UTF8.GetBytes(_build + key)).ToString("x16", CultureInfo.InvariantCulture) + Extension);
}
