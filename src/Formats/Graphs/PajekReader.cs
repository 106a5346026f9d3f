namespace HeapLang.Formats;

/// <summary>
/// Pajek's networks: *Vertices, and then *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix. What follows the label of a
/// vertex or the ends of an edge says how to draw it. Source: V. Batagelj and A. Mrvar, the Pajek reference manual.
/// </summary>
internal sealed class PajekReader(InputText input)
{
    private readonly List<GraphDraft> _graphs = [];
    private readonly Dictionary<int, string> _labels = [];
    private string _section = "";
    private int _firstSide;
    private long _entries;

    private GraphDraft Graph => _graphs[^1];

    // The matrix of a network with two sides has a row for each vertex of one, and a column for each of the other.
    private (int Rows, int Columns) MatrixSize =>
        _firstSide > 0 ? (_firstSide, Graph.VertexCount - _firstSide) : (Graph.VertexCount, Graph.VertexCount);

    public List<GraphDraft> Read()
    {
        foreach (ReadOnlySpan<char> line in new Lines(input))
        {
            var words = new Words(line);
            if (line[0] == '*')
            {
                Begin(line, words.Next()[1..].ToString().ToLowerInvariant(), ref words);
            }
            else if (line[0] != '%' && !line.StartsWith("/*"))
            {
                ReadLine(line, ref words);
            }
        }

        EndSection();
        EndGraph();
        return _graphs;
    }

    private void Begin(ReadOnlySpan<char> line, string section, ref Words words)
    {
        EndSection();
        if (section is "partition" or "vector" or "permutation" or "cluster" or "hierarchy"
            || (_section == "other" && section == "vertices"))
        {
            // In a project file, these give a value for each vertex.
            input.File.PassOver(section == "vertices" ? 0 : 1, $"*{section}");
            _section = "other";
            return;
        }

        if (section == "vertices")
        {
            EndGraph();
            _graphs.Add(new GraphDraft(input, input.OffsetOf(line)));
            Graph.UseNames(VertexNames.Numbered(input.Count(words.Next(), InputLimits.Vertices, "vertices")));
            _firstSide = words.Next() is { IsEmpty: false } side ? input.Count(side, Graph.VertexCount, "vertices") : 0;
        }
        else if (section != "network"
            && (_graphs.Count == 0 || section is not ("edges" or "arcs" or "edgeslist" or "arcslist" or "matrix")))
        {
            throw input.Error(
                line,
                $"expected {(_graphs.Count == 0 ? "*Vertices" : "*Edges or *Arcs")}, but found {Wording.Quote(line)}");
        }

        (_section, _entries) = (section, 0);
    }

    private void ReadLine(ReadOnlySpan<char> line, ref Words words)
    {
        switch (_section)
        {
            case "vertices":
                int vertex = Vertex(words.Next());
                if (words.NextQuoted() is { IsEmpty: false } label && !_labels.TryAdd(vertex, Unquote(label)))
                {
                    throw input.Error(line, $"vertex {vertex + 1} is listed twice");
                }

                break;
            case "edges" or "arcs":
                // A number and a colon may name the relation.
                ReadOnlySpan<char> first = words.Next();
                Add(Vertex(first.EndsWith(':') ? words.Next() : first), Vertex(words.Next()));
                Graph.Weights += words.Rest.IsEmpty ? 0 : 1;
                break;
            case "edgeslist" or "arcslist":
                for (int from = Vertex(words.Next()); words.Next() is { IsEmpty: false } to;)
                {
                    Add(from, Vertex(to));
                }

                break;
            case "matrix":
                ReadEntries(ref words);
                break;
            case "" or "network":
                throw input.Error(line, $"expected *Vertices, but found {Wording.Quote(line)}");
        }
    }

    private static string Unquote(ReadOnlySpan<char> label) =>
        (label is ['"', .. var inner, '"'] ? inner : label).ToString();

    private int Vertex(ReadOnlySpan<char> word) => input.Index(word, Graph.VertexCount, "a vertex");

    private void Add(int from, int to)
    {
        Graph.IsUndirected |= _section[0] == 'e';
        Graph.Add(from, to);
    }

    private void ReadEntries(ref Words words)
    {
        (int rows, int columns) = MatrixSize;
        for (; words.Next() is { IsEmpty: false } entry; _entries++)
        {
            input.Poll();
            bool isEdge = (_entries < (long)rows * columns ? MatrixShape.IsEdge(entry) : null)
                ?? throw input.Error(entry, $"unexpected {Wording.Quote(entry)} in a matrix of {rows} by {columns}");
            (int from, int to) = ((int)(_entries / columns), _firstSide + (int)(_entries % columns));
            if (isEdge && from != to)
            {
                Graph.Add(from, to);
            }
        }
    }

    private void EndSection()
    {
        if (_section == "matrix" && _entries < (long)MatrixSize.Rows * MatrixSize.Columns)
        {
            throw input.Error(Graph.Offset, $"the matrix of this network ends after {_entries} entries");
        }
    }

    private void EndGraph()
    {
        if (_graphs.Count > 0)
        {
            VertexLabels.Apply(Graph, _labels);
            _labels.Clear();
        }
    }
}
