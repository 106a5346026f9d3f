using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace HeapLang.Api.Tests;

public sealed class SymbolTests
{
    // The kind of debug information that holds a source file, from the specification of portable PDBs.
    private static readonly Guid EmbeddedSource = new("0E8A571B-6926-466E-B4AD-8AB04611F5FE");

    [Theory]
    [InlineData("HeapLang.Algorithms")]
    [InlineData("HeapLang.Formats")]
    [InlineData("HeapLang.Drawing")]
    [InlineData("HeapLang.Lang")]
    public void A_library_holds_its_symbols_and_its_sources(string library)
    {
        using var image = new PEReader(File.OpenRead(Assembly.Load(library).Location));
        using MetadataReaderProvider provider = image.ReadEmbeddedPortablePdbDebugDirectoryData(
            image.ReadDebugDirectory().Single(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb));
        MetadataReader symbols = provider.GetMetadataReader();
        Assert.InRange(
            symbols.CustomDebugInformation.Count(
                note => symbols.GetGuid(symbols.GetCustomDebugInformation(note).Kind) == EmbeddedSource),
            Math.Max(1, symbols.Documents.Count * 9 / 10),
            symbols.Documents.Count);
    }
}
