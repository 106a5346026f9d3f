using System.Numerics;

namespace HeapLang.Formats;

/// <summary>
/// Reads graph6, sparse6, incremental sparse6 and digraph6, one graph to a line, each known by its first character.
/// Source: B. D. McKay, "Description of graph6, sparse6 and digraph6 encodings".
/// </summary>
internal static class NautyReader
{
    /// <summary>Each character holds six bits, counted from this one.</summary>
    public const char Zero = '?';

    public static IEnumerable<GraphDraft> Read(InputFile file)
    {
        GraphDraft? previous = null;
        foreach (InputText piece in file.ReadPieces())
        {
            for (int offset = 0; ReadNext(piece, ref offset, previous) is { } graph;)
            {
                previous = graph;
                yield return graph;
            }
        }
    }

    /// <summary>How many bits sparse6 gives to a vertex.</summary>
    public static int VertexBits(int vertexCount) =>
        vertexCount <= 1 ? 0 : BitOperations.Log2((uint)vertexCount - 1) + 1;

    private static GraphDraft? ReadNext(InputText input, ref int offset, GraphDraft? previous)
    {
        foreach (ReadOnlySpan<char> line in new Lines(input, offset))
        {
            offset = input.OffsetOf(line) + line.Length;
            bool hasHeader = line.StartsWith(">>graph6<<") || line.StartsWith(">>sparse6<<")
                || line.StartsWith(">>digraph6<<");

            // Some collections note an invariant after each graph.
            ReadOnlySpan<char> code = new Words(hasHeader ? line[(line.IndexOf('<') + 2)..] : line).Next();
            if (!code.IsEmpty && code[0] != '#')
            {
                return Decode(input, code, previous);
            }
        }

        return null;
    }

    private static GraphDraft Decode(InputText input, ReadOnlySpan<char> code, GraphDraft? previous)
    {
        ReadOnlySpan<char> body = code[0] is ':' or ';' or '&' ? code[1..] : code;
        if (body.IndexOfAnyExceptInRange(Zero, '~') is >= 0 and int stray)
        {
            throw input.Error(
                body[stray..],
                $"{Wording.Quote(body.Slice(stray, 1))} is not a character of graph6, which uses ? to ~");
        }

        if (code[0] == ';')
        {
            return previous is { IsUndirected: true } ? ReadChanges(input, code, previous) : throw input.Error(
                code, "this line of incremental sparse6 changes the graph before it, but no undirected one is there");
        }

        GraphDraft graph = Begin(input, code, TakeVertexCount(input, ref body));
        if (code[0] == ':')
        {
            ReadSparse(graph, body);
        }
        else
        {
            ReadMatrix(graph, body);
        }

        return graph;
    }

    private static GraphDraft Begin(InputText input, ReadOnlySpan<char> code, int vertexCount)
    {
        var graph = new GraphDraft(input, input.OffsetOf(code)) { IsUndirected = code[0] != '&' };
        graph.UseNames(VertexNames.Numbered(vertexCount));
        return graph;
    }

    // The line lists the edges that are in just one of this graph and the one before.
    private static GraphDraft ReadChanges(InputText input, ReadOnlySpan<char> code, GraphDraft previous)
    {
        GraphDraft changes = Begin(input, code, previous.VertexCount);
        ReadSparse(changes, code[1..]);
        HashSet<(int, int)> edges = [.. previous.Pairs];
        edges.SymmetricExceptWith(changes.Pairs);
        GraphDraft graph = Begin(input, code, previous.VertexCount);
        foreach ((int low, int high) in edges.Order())
        {
            graph.Add(low, high);
        }

        return graph;
    }

    private static int TakeVertexCount(InputText input, ref ReadOnlySpan<char> body)
    {
        (int start, int end) = body switch { ['~', '~', ..] => (2, 8), ['~', ..] => (1, 4), _ => (0, 1) };
        if (body.Length < end)
        {
            throw input.Error(body, "the line ends within the number of vertices");
        }

        long count = Bits(body[start..], 0, 6 * (end - start));
        if (count > InputLimits.Vertices)
        {
            throw input.OverLimit(input.OffsetOf(body), InputLimits.Vertices, "vertices");
        }

        body = body[end..];
        return (int)count;
    }

    private static void ReadMatrix(GraphDraft graph, ReadOnlySpan<char> body)
    {
        int size = graph.VertexCount;
        long length = ((graph.IsUndirected ? size * (size - 1L) / 2 : (long)size * size) + 5) / 6;
        if (body.Length != length)
        {
            throw graph.Input.Error(
                body, $"{DisplayText.Counted(size, "vertex", "vertices")} must be followed by "
                    + $"{DisplayText.Counted(length, "character")}, but the line has {Wording.Number(body.Length)}");
        }

        long position = 0;
        for (int from = 0; from < size; from++)
        {
            graph.Input.Poll();
            for (int to = 0; to < (graph.IsUndirected ? from : size); to++)
            {
                if (Bits(body, position++, 1) != 0)
                {
                    // An edge has its lower end first, as in sparse6, which may go on to change it.
                    graph.Add(graph.IsUndirected ? to : from, graph.IsUndirected ? from : to);
                }
            }
        }
    }

    private static void ReadSparse(GraphDraft graph, ReadOnlySpan<char> body)
    {
        int width = VertexBits(graph.VertexCount);
        long current = 0;
        for (long position = 0; position + 1 + width <= 6L * body.Length; position += 1 + width)
        {
            graph.Input.Poll();
            current += Bits(body, position, 1);
            long other = Bits(body, position + 1, width);
            if (other > current)
            {
                current = other;
            }
            else if (current < graph.VertexCount)
            {
                graph.Add((int)other, (int)current);
            }

            // Only the padding, which is ones, may lead past the last vertex. Some programs add whole characters of it.
            if (current >= graph.VertexCount)
            {
                ReadOnlySpan<char> rest = body[(int)(position / 6)..];
                if (rest[1..].ContainsAnyExcept('~'))
                {
                    throw graph.Input.Error(rest, $"an edge here leads past the last vertex, {graph.VertexCount}");
                }

                return;
            }
        }
    }

    private static long Bits(ReadOnlySpan<char> body, long position, int count)
    {
        long value = 0;
        for (long end = position + count; position < end; position++)
        {
            value = (value * 2) + (((body[(int)(position / 6)] - Zero) >> (int)(5 - (position % 6))) & 1);
        }

        return value;
    }
}
