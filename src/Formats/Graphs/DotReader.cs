namespace HeapLang.Formats;

/// <summary>
/// Reads one graph in DOT: its nodes by their names, and its edges. Attributes and ports are passed over.
/// </summary>
internal sealed class DotReader
{
    private readonly DotScanner _tokens;
    private readonly GraphDraft _graph;

    // Every mention of a vertex, in order. A subgraph is one stretch of them, or several if its name recurs.
    private readonly List<int> _mentions = [];
    private readonly Dictionary<string, List<(int Start, int End)>> _subgraphs = [];

    private DotReader(InputText input, DotScanner tokens) =>
        (_tokens, _graph) = (tokens, new GraphDraft(input, tokens.Offset));

    private bool AtEdge => _tokens.Is("--") || _tokens.Is("->");

    public static IEnumerable<GraphDraft> Read(InputText input)
    {
        var tokens = new DotScanner(input);
        while (!tokens.AtEnd)
        {
            yield return new DotReader(input, tokens).ReadGraph();
        }
    }

    private GraphDraft ReadGraph()
    {
        _tokens.Take("strict");
        _graph.IsUndirected = _tokens.Take("graph");
        if (!_graph.IsUndirected && !_tokens.Take("digraph"))
        {
            throw _tokens.Unexpected("\"graph\" or \"digraph\"");
        }

        if (_tokens.IsName)
        {
            _tokens.TakeName();
        }

        ReadBlock(depth: 1);
        _tokens.Take(";");
        return _graph;
    }

    private void ReadBlock(int depth)
    {
        if (depth > InputLimits.Nesting)
        {
            throw _graph.Input.OverLimit(_tokens.Offset, InputLimits.Nesting, "levels of nesting");
        }

        _tokens.Expect("{");
        while (!_tokens.Take("}"))
        {
            if (_tokens.AtEnd)
            {
                throw _tokens.Unexpected("\"}\"");
            }

            if (!_tokens.Take(";") && !_tokens.Take("node") && !_tokens.Take("edge") && !_tokens.Take("graph"))
            {
                ReadChain(depth);
            }

            SkipAttributes();
        }
    }

    private void ReadChain(int depth)
    {
        List<(int Start, int End)> first = ReadEnd(depth);
        int[]? tails = null;
        while (AtEdge)
        {
            _tokens.Expect(_graph.IsUndirected ? "--" : "->");
            tails ??= Members(first);
            int[] heads = Members(ReadEnd(depth));
            foreach (int tail in tails)
            {
                Array.ForEach(heads, head => _graph.Add(tail, head));
            }

            tails = heads;
        }
    }

    // One end of an edge: a subgraph, or nodes parted by commas. A setting such as rankdir = LR mentions none.
    private List<(int Start, int End)> ReadEnd(int depth)
    {
        int start = _mentions.Count;
        if (_tokens.Take("subgraph") || _tokens.Is("{"))
        {
            string? name = _tokens.IsName ? _tokens.TakeName().ToString() : null;
            ReadBlock(depth + 1);
            List<(int, int)> stretches = [];
            if (name is not null && !_subgraphs.TryAdd(name, stretches))
            {
                stretches = _subgraphs[name];
            }

            stretches.Add((start, _mentions.Count));
            return stretches;
        }

        do
        {
            ReadOnlySpan<char> name = _tokens.TakeName();
            if (_tokens.Take("="))
            {
                _tokens.TakeName();
                break;
            }

            _mentions.Add(_graph.Vertex(name));
            while (_tokens.Take(":"))
            {
                _tokens.TakeName();
            }
        }
        while (_tokens.Take(","));
        return [(start, _mentions.Count)];
    }

    private int[] Members(List<(int Start, int End)> stretches)
    {
        if (stretches is [var (start, end)] && end == start + 1)
        {
            return [_mentions[start]];
        }

        _graph.Input.File.Budget.Check();
        return [.. stretches.SelectMany(stretch => _mentions[stretch.Start..stretch.End]).Distinct()];
    }

    private void SkipAttributes()
    {
        while (_tokens.Take("["))
        {
            while (!_tokens.Take("]"))
            {
                if (!_tokens.Take(",") && !_tokens.Take(";") && !_tokens.Take("="))
                {
                    _ = _tokens.IsName ? _tokens.TakeName() : throw _tokens.Unexpected("\"]\"");
                }
            }
        }
    }
}
