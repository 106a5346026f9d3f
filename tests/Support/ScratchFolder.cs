namespace HeapLang.Testing;

/// <summary>An empty folder for one test, deleted with all it holds when the test ends.</summary>
public sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("heaplang test ").FullName;

    public string this[string name] => Path.Combine(Root, name);

    /// <summary>Writes a file, and the folders above it, and gives its full path.</summary>
    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name]));
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
