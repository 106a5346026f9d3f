namespace HeapLang.Formats;

/// <summary>Writes one line of graph6, sparse6 or digraph6, byte for byte as nauty does.</summary>
internal sealed class NautyWriter(TextWriter output)
{
    /// <summary>The most vertices whose adjacency matrix fits in a file that can be read again.</summary>
    public const int MostMatrixVertices = 50_000;

    private int _pending;
    private long _written;

    public void Write(GraphListing graph, VertexNumbering numbers, FileFormat format)
    {
        int size = graph.Names.Count;
        IEnumerable<(int From, int To)> pairs =
            graph.Pairs.Select(pair => (numbers[pair.From] - 1, numbers[pair.To] - 1));
        IEnumerable<(int High, int Low)> edges =
            pairs.Select(pair => (Math.Max(pair.From, pair.To), Math.Min(pair.From, pair.To)));
        output.Write(format switch { FileFormat.Sparse6 => ":", FileFormat.Digraph6 => "&", _ => "" });
        WriteVertexCount(size);
        if (format == FileFormat.Sparse6)
        {
            WriteSparse(size, edges.Order());
        }
        else if (format == FileFormat.Digraph6)
        {
            WriteMatrix((long)size * size, pairs.Select(pair => ((long)pair.From * size) + pair.To));
        }
        else
        {
            WriteMatrix(size * (size - 1L) / 2, edges.Select(edge => (edge.High * (edge.High - 1L) / 2) + edge.Low));
        }

        output.WriteLine();
    }

    private void WriteVertexCount(int count)
    {
        (string mark, int bits) = count <= 62 ? ("", 6) : count <= 258_047 ? ("~", 18) : ("~~", 36);
        output.Write(mark);
        Put(count, bits);
        _written = 0;
    }

    private void WriteMatrix(long cells, IEnumerable<long> ones)
    {
        foreach (long position in ones.Order())
        {
            PutZerosUpTo(position);
            Put(1, 1);
        }

        PutZerosUpTo((cells + 5) / 6 * 6);
    }

    private void WriteSparse(int size, IEnumerable<(int High, int Low)> edges)
    {
        int width = NautyReader.VertexBits(size);
        int current = 0;
        foreach ((int high, int low) in edges)
        {
            Put(high > current ? 1 : 0, 1);
            if (high > current + 1)
            {
                Put(high, width);
                Put(0, 1);
            }

            Put(low, width);
            current = high;
        }

        // Padding with ones alone would here read as a loop at the last vertex.
        int padding = (int)((6 - (_written % 6)) % 6);
        bool looksLikeLoop = size == 1 << width && current == size - 2 && padding > width;
        Put((1 << (looksLikeLoop ? padding - 1 : padding)) - 1, padding);
    }

    private void PutZerosUpTo(long position)
    {
        while (_written < position)
        {
            Put(0, 1);
        }
    }

    private void Put(long value, int bits)
    {
        for (int bit = bits - 1; bit >= 0; bit--)
        {
            _pending = (_pending * 2) + (int)((value >> bit) & 1);
            if (++_written % 6 == 0)
            {
                output.Write((char)(NautyReader.Zero + _pending));
                _pending = 0;
            }
        }
    }
}
