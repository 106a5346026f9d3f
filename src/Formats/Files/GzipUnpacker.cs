using System.IO.Compression;

namespace HeapLang.Formats;

/// <summary>Unpacks gzip, and refuses a bomb or a file that was cut short.</summary>
internal sealed class GzipUnpacker : IDisposable
{
    private static readonly byte[] Proof = [.. "the end"u8];

    private readonly string _fileName;
    private readonly PackedStream _packed;
    private readonly GZipStream _gzip;
    private long _unpacked;

    /// <summary>Reads <paramref name="start"/>, which was already taken from the stream, and then the rest.</summary>
    public GzipUnpacker(string fileName, byte[] start, Stream rest)
    {
        _fileName = fileName;
        _packed = new PackedStream(rest) { Pending = start };
        _gzip = new GZipStream(_packed, CompressionMode.Decompress);
    }

    public int Read(Span<byte> into)
    {
        int count;
        try
        {
            count = _gzip.Read(into);
            if (count == 0 && _packed.HasEnded && !EndsWhole())
            {
                throw new InvalidDataException();
            }
        }
        catch (InvalidDataException)
        {
            throw new InputException(_fileName, "the gzip data is damaged or cut short");
        }

        _unpacked += count;
        if (_unpacked > InputLimits.MostUnpacked(_packed.Delivered))
        {
            throw new InputException(_fileName, $"the file unpacks to over {InputLimits.Expansion} times its size")
            {
                Hint = "if that is as it should be, unpack it with gunzip first",
                IsLimit = true,
            };
        }

        return count;
    }

    public void Dispose()
    {
        _gzip.Dispose();
        _packed.Dispose();
    }

    // GZipStream takes a sudden end for a proper one. A further member unpacks only if the last one was whole.
    private bool EndsWhole()
    {
        using var member = new MemoryStream();
        using (var packer = new GZipStream(member, CompressionLevel.Fastest))
        {
            packer.Write(Proof);
        }

        _packed.Pending = member.ToArray();
        Span<byte> found = stackalloc byte[Proof.Length + 1];
        return found[.._gzip.ReadAtLeast(found, found.Length, throwOnEndOfStream: false)].SequenceEqual(Proof);
    }

    private sealed class PackedStream(Stream source) : ForwardStream
    {
        public ReadOnlyMemory<byte> Pending { get; set; }

        public long Delivered { get; private set; }

        public bool HasEnded { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            int taken = Math.Min(buffer.Length, Pending.Length);
            Pending.Span[..taken].CopyTo(buffer);
            Pending = Pending[taken..];
            if (taken == 0 && !HasEnded)
            {
                taken = source.Read(buffer);
                HasEnded = taken == 0 && !buffer.IsEmpty;
            }

            Delivered += taken;
            return taken;
        }
    }
}
