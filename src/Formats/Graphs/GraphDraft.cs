using HeapLang.Algorithms;

namespace HeapLang.Formats;

/// <summary>The vertices and pairs that a reader finds, before they become a graph or a dag.</summary>
internal sealed class GraphDraft(InputText input, int offset = 0)
{
    // What a finished graph takes, with the tables that build it.
    private const int BytesPerPair = 40;
    private const int BytesPerNumberedVertex = 20;
    private const int BytesPerLabel = 100;

    private readonly List<(int From, int To)> _pairs = [];
    private VertexNames.Builder? _labels;
    private VertexNames? _names;

    // Most labels are small numbers, and a table is quicker than hashing them. It holds the vertex plus one.
    private int[] _vertexOfNumber = [];

    public InputText Input { get; } = input;

    /// <summary>Where the graph starts in the text.</summary>
    public int Offset { get; set; } = offset;

    /// <summary>How many weights were passed over, where the reader counts them.</summary>
    public long Weights { get; set; }

    /// <summary>Whether the file says that its pairs have no direction.</summary>
    public bool IsUndirected { get; set; }

    public IReadOnlyList<(int From, int To)> Pairs => _pairs;

    public int PairCount => _pairs.Count;

    public int VertexCount => _names?.Count ?? _labels?.Count ?? 0;

    // The table stays in proportion to the graph so far, whatever the numbers are.
    private int MostRemembered => (int)Math.Min(1 << 26, 16L * (_pairs.Count + VertexCount));

    private VertexNames Names => _names ??= _labels?.Build() ?? VertexNames.Numbered(0);

    /// <summary>The vertex with this label, which is added if it is new.</summary>
    public int Vertex(ReadOnlySpan<char> label)
    {
        var number = PlainNumber.AtStartOf(label, decimalMark: null);
        bool isSmallNumber = number is { IsWhole: true, Digits: > 0 } && number.Length == label.Length
            && label[0] != '0' && number.Digits < MostRemembered;
        if (!isSmallNumber)
        {
            return Intern(label);
        }

        if (number.Digits >= _vertexOfNumber.Length)
        {
            Array.Resize(ref _vertexOfNumber, 2 * (int)number.Digits);
        }

        ref int remembered = ref _vertexOfNumber[number.Digits];
        remembered = remembered == 0 ? Intern(label) + 1 : remembered;
        return remembered - 1;
    }

    public string LabelOf(int vertex) => _names?[vertex] ?? _labels![vertex];

    /// <summary>Names all the vertices at once, in place of any labels so far.</summary>
    public void UseNames(VertexNames names)
    {
        _names = names;
        CheckSize();
    }

    public void Add(int from, int to)
    {
        _pairs.Add((from, to));
        if (_pairs.Count % 8192 == 0)
        {
            CheckSize();
        }
    }

    /// <summary>Adds the pair that a mark such as <c>-></c> joins.</summary>
    public void AddLink(int left, ReadOnlySpan<char> link, int right)
    {
        bool isReversed = link is "<-" or "←";
        IsUndirected |= link is "<->" or "↔" or @"\[UndirectedEdge]" or "\uF3D4";
        Add(isReversed ? right : left, isReversed ? left : right);
    }

    public InputException NotAsPromised(long edges) => Input.Error(
        Offset,
        $"the header promises {DisplayText.Counted(edges, "edge")}, but the file has {Wording.Number(PairCount)}",
        PairCount < edges ? "the file may have been cut short" : null);

    /// <summary>
    /// Renumbers the second ends alone, for a matrix whose columns are in another order than its rows.
    /// </summary>
    public void RenumberHeads(int[] newVertex)
    {
        for (int index = 0; index < _pairs.Count; index++)
        {
            _pairs[index] = (_pairs[index].From, newVertex[_pairs[index].To]);
        }
    }

    /// <summary>The diagonal of a matrix says nothing about the graph, and is no cycle in a dag.</summary>
    public void DropLoops() => _pairs.RemoveAll(pair => pair.From == pair.To);

    public void Renumber(int[] newVertex)
    {
        for (int index = 0; index < _pairs.Count; index++)
        {
            _pairs[index] = (newVertex[_pairs[index].From], newVertex[_pairs[index].To]);
        }
    }

    public LabelledGraph ToGraph()
    {
        VertexLabels.CheckSpelling(Input, Names);
        return new LabelledGraph(new Graph(Names.Count, _pairs), Names);
    }

    public LabelledDag ToDag()
    {
        if (IsUndirected && _pairs.Count > 0)
        {
            throw Input.Error(Offset, "this graph is undirected, and a dag needs arcs", "read it with read_graph");
        }

        VertexLabels.CheckSpelling(Input, Names);
        try
        {
            return new LabelledDag(new Dag(Names.Count, _pairs), Names);
        }
        catch (CycleException fault)
        {
            IEnumerable<string> shown = fault.Cycle.Take(12).Select(vertex => VertexLabels.Show(Names[vertex]));
            string rest = (fault.Cycle.Length > 12 ? "... -> " : "") + VertexLabels.Show(Names[fault.Cycle[0]]);
            throw new InputException(Input.File.Name, $"the arcs hold a cycle: {string.Join(" -> ", shown)} -> {rest}")
            {
                Hint = "a dag has no cycle; read_graph reads the file without its directions",
            };
        }
    }

    private int Intern(ReadOnlySpan<char> label)
    {
        _labels ??= new VertexNames.Builder();
        int known = _labels.Count;
        int vertex = _labels.Add(label);
        if (vertex == known && vertex % 4096 == 4095)
        {
            CheckSize();
        }

        return vertex;
    }

    private void CheckSize()
    {
        Input.File.Budget.Check();
        if (VertexCount > InputLimits.Vertices)
        {
            throw Input.OverLimit(Offset, InputLimits.Vertices, "vertices");
        }

        if (_pairs.Count > InputLimits.Edges)
        {
            throw Input.OverLimit(Offset, InputLimits.Edges, "edges");
        }

        long vertexBytes = (long)VertexCount * (_labels is null ? BytesPerNumberedVertex : BytesPerLabel);
        Input.File.Afford(vertexBytes + ((long)_pairs.Count * BytesPerPair));
    }
}
