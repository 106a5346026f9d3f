namespace HeapLang.Formats;

/// <summary>A square Matrix Market matrix as an adjacency matrix: the entry (i, j) is a pair from i to j.</summary>
internal sealed class MatrixMarketFormat(InputText input)
{
    private const string Banner = "%%MatrixMarket matrix coordinate";

    private readonly LabelComments _labels = new(input);

    // Some collections leave the banner out. The entries then have any number of values.
    private string _layout = "coordinate";
    private string _symmetry = "general";
    private int? _valuesPerEntry;
    private (int Row, int Column) _nextCell;

    private bool IsDense => _layout == "array";

    private bool IsGeneral => _symmetry == "general";

    public static void Write(GraphListing graph, TextWriter output)
    {
        var numbers = new VertexNumbering(graph.Names);
        output.WriteLine($"{Banner} pattern {(graph.IsDirected ? "general" : "symmetric")}");
        numbers.WriteComments(output, '%');
        output.WriteLine($"{graph.Names.Count} {graph.Names.Count} {graph.PairCount}");
        foreach ((int from, int to) in graph.Pairs)
        {
            // A symmetric matrix is given by its lower triangle.
            bool turned = !graph.IsDirected && numbers[from] < numbers[to];
            output.WriteLine($"{numbers[turned ? to : from]} {numbers[turned ? from : to]}");
        }
    }

    public GraphDraft Read()
    {
        var lines = new Lines(input);
        if (input.Text.AsSpan().TrimStart().TrimStart('%')
            .StartsWith("MatrixMarket", StringComparison.OrdinalIgnoreCase))
        {
            lines.MoveNext();
            ReadBanner(lines.Current);
        }

        GraphDraft? graph = null;
        long promised = 0;
        long found = 0;
        foreach (ReadOnlySpan<char> line in lines)
        {
            if (line[0] == '%')
            {
                _labels.Read(line[1..]);
            }
            else if (graph is null)
            {
                (graph, promised) = ReadSize(line);
            }
            else if (found++ < promised)
            {
                ReadEntry(graph, line);
            }
            else
            {
                throw input.Error(line, $"more entries than the {promised} promised");
            }
        }

        if (graph is null || found < promised)
        {
            throw input.ErrorAtEnd(graph is null
                ? "the file ends before the size of the matrix"
                : $"the file ends after {Wording.Number(found)} of the {Wording.Number(promised)} entries promised");
        }

        _labels.ApplyTo(graph);
        return graph;
    }

    private void ReadBanner(ReadOnlySpan<char> line)
    {
        string[] words = line.ToString().ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (words is not
            [
                "%%matrixmarket" or "%matrixmarket", "matrix", "coordinate" or "array",
                "real" or "double" or "integer" or "complex" or "pattern",
                "general" or "symmetric" or "skew-symmetric" or "hermitian",
            ])
        {
            throw input.Error(line, $"expected a first line such as \"{Banner} pattern symmetric\"");
        }

        (_layout, _symmetry) = (words[2], words[4]);
        _valuesPerEntry = words[3] switch { "pattern" => 0, "complex" => 2, _ => 1 };
    }

    private (GraphDraft, long Entries) ReadSize(ReadOnlySpan<char> line)
    {
        var words = new Words(line);
        int rows = input.Count(words.Next(), InputLimits.Vertices, "rows");
        int columns = input.Count(words.Next(), InputLimits.Vertices, "columns");
        if (rows != columns)
        {
            throw input.Error(line, $"the matrix is {rows} by {columns}, and only a square matrix describes a graph");
        }

        _nextCell = (FirstRowOf(0), 0);
        long triangle = rows * (rows + 1L - (2 * FirstRowOf(0))) / 2;
        long entries = !IsDense ? input.Count(words.Next(), InputLimits.Edges, "entries")
            : IsGeneral ? (long)rows * rows : triangle;
        input.ExpectEnd(ref words, "the size of the matrix");
        var graph = new GraphDraft(input) { IsUndirected = !IsGeneral };
        graph.UseNames(VertexNames.Numbered(rows));
        return (graph, entries);
    }

    private void ReadEntry(GraphDraft graph, ReadOnlySpan<char> line)
    {
        var words = new Words(line);
        int size = graph.VertexCount;
        (int row, int column) = IsDense
            ? _nextCell
            : (input.Index(words.Next(), size, "a row"), input.Index(words.Next(), size, "a column"));
        _nextCell = row + 1 < size ? (row + 1, column) : (FirstRowOf(column + 1), column + 1);
        bool isPair = !IsDense;
        for (int index = 0; index < _valuesPerEntry; index++)
        {
            // A stored entry is an edge whatever its value, but among all the entries only the value tells.
            ReadOnlySpan<char> word = words.Next();
            isPair |= (IsDense ? MatrixShape.IsEdge(word) : Words.IsReal(word) ? true : null) ?? throw input.Error(
                word, word.IsEmpty ? "the entry lacks its value" : $"{Wording.Quote(word)} is not a finite number");
            graph.Weights++;
        }

        graph.Weights += _valuesPerEntry is null ? input.SkipNumbers(ref words, "the entry") : 0;
        input.ExpectEnd(ref words, "the entry");
        if (isPair && row != column)
        {
            graph.Add(row, column);
        }
    }

    // A dense matrix goes column by column, and a symmetric one leaves out what lies above the diagonal.
    private int FirstRowOf(int column) => IsGeneral ? 0 : _symmetry == "skew-symmetric" ? column + 1 : column;
}
