using System.Net;

namespace HeapLang.Formats;

/// <summary>GML: nested lists of keys and values. Source: M. Himsolt, "GML: A portable Graph File Format".</summary>
internal sealed class GmlFormat(InputText input)
{
    private readonly string _text = input.Text;
    private int _position;

    public static void Write(GraphListing graph, TextWriter output)
    {
        output.WriteLine($"graph [\n  directed {(graph.IsDirected ? 1 : 0)}");
        foreach (int vertex in graph.Vertices)
        {
            output.WriteLine($"  node [ id {vertex} label \"{Escape(graph.Names[vertex])}\" ]");
        }

        foreach ((int from, int to) in graph.Pairs)
        {
            output.WriteLine($"  edge [ source {from} target {to} ]");
        }

        output.WriteLine("]");
    }

    public List<GraphDraft> Read()
    {
        List<GraphDraft> graphs = [];
        while (NextToken() is { IsEmpty: false } key)
        {
            ReadOnlySpan<char> value = ValueOf(key);
            if (key is "graph" && value is "[")
            {
                graphs.Add(ReadGraph(input.OffsetOf(key)));
            }
            else
            {
                Skip(value, depth: 1);
            }
        }

        return graphs;
    }

    private static string Escape(string label) => string.Concat(label.EnumerateRunes().Select(rune =>
        rune.Value is < ' ' or > '~' or '"' or '&' ? $"&#{rune.Value};" : rune.ToString()));

    private static ReadOnlySpan<char> Unquote(ReadOnlySpan<char> value) =>
        value is ['"', .. var inner, '"'] ? WebUtility.HtmlDecode(inner.ToString()) : value;

    private GraphDraft ReadGraph(int offset)
    {
        var graph = new GraphDraft(input, offset) { IsUndirected = true };
        var nodes = new DeclaredNodes(graph);
        Dictionary<int, string> labels = [];
        while (NextPair(out ReadOnlySpan<char> key, out ReadOnlySpan<char> value))
        {
            if (key is "node" && value is "[")
            {
                ReadNode(key, nodes, labels);
            }
            else if (key is "edge" && value is "[")
            {
                ReadEdge(key, nodes, graph);
            }
            else
            {
                graph.IsUndirected &= !(key is "directed" && value is "1");
                Skip(value, depth: 2);
            }
        }

        if (nodes.FirstUndeclared() is int place)
        {
            throw input.Error(place, "no node has this id");
        }

        VertexLabels.Apply(graph, labels);
        return graph;
    }

    private void ReadNode(ReadOnlySpan<char> start, DeclaredNodes nodes, Dictionary<int, string> labels)
    {
        ReadFields("id", input.Options.Labels ?? "label", out ReadOnlySpan<char> id, out ReadOnlySpan<char> label);
        int vertex = nodes.Declare(id.IsEmpty ? throw input.Error(start, "this node has no id") : Unquote(id))
            ?? throw input.Error(id, $"two nodes have the id {Wording.Quote(Unquote(id))}");
        if (!label.IsEmpty)
        {
            labels[vertex] = Unquote(label).ToString();
        }
    }

    private void ReadEdge(ReadOnlySpan<char> start, DeclaredNodes nodes, GraphDraft graph)
    {
        ReadFields("source", "target", out ReadOnlySpan<char> source, out ReadOnlySpan<char> target);
        if (source.IsEmpty || target.IsEmpty)
        {
            throw input.Error(start, "an edge needs a source and a target");
        }

        graph.Add(nodes.Mention(Unquote(source), input.OffsetOf(source)),
            nodes.Mention(Unquote(target), input.OffsetOf(target)));
    }

    private void ReadFields(
        string firstKey, string secondKey, out ReadOnlySpan<char> first, out ReadOnlySpan<char> second)
    {
        first = second = [];
        while (NextPair(out ReadOnlySpan<char> key, out ReadOnlySpan<char> value))
        {
            first = value is not "[" && key.SequenceEqual(firstKey) ? value : first;
            second = value is not "[" && key.SequenceEqual(secondKey) ? value : second;
            Skip(value, depth: 3);
        }
    }

    private void Skip(ReadOnlySpan<char> value, int depth)
    {
        if (value is "[" && depth > InputLimits.Nesting)
        {
            throw input.OverLimit(input.OffsetOf(value), InputLimits.Nesting, "levels of nesting");
        }

        while (value is "[" && NextPair(out _, out ReadOnlySpan<char> inner))
        {
            Skip(inner, depth + 1);
        }
    }

    // False at the bracket that closes the current list.
    private bool NextPair(out ReadOnlySpan<char> key, out ReadOnlySpan<char> value)
    {
        key = NextToken();
        value = key switch
        {
            "]" => [],
            "" => throw input.ErrorAtEnd("the file ends before a closing \"]\""),
            _ => ValueOf(key),
        };
        return !value.IsEmpty;
    }

    private ReadOnlySpan<char> ValueOf(ReadOnlySpan<char> key)
    {
        if (!char.IsLetter(key[0]) && key[0] != '_')
        {
            throw input.Error(key, $"expected a key such as \"node\", but found {Wording.Quote(key)}");
        }

        ReadOnlySpan<char> value = NextToken();
        return value is "" or "]" ? throw input.Error(key, $"{Wording.Quote(key)} has no value") : value;
    }

    private ReadOnlySpan<char> NextToken()
    {
        input.Poll();
        for (bool inComment = false; _position < _text.Length; _position++)
        {
            inComment = _text[_position] == '#' || (inComment && _text[_position] != '\n');
            if (!inComment && !Words.IsBlank(_text[_position]))
            {
                break;
            }
        }

        ReadOnlySpan<char> rest = _text.AsSpan(_position);
        int length = rest switch
        {
            ['[' or ']', ..] => 1,
            ['"', .. var after] => after.IndexOf('"') is >= 0 and int end
                ? end + 2
                : throw input.Error(rest, "this quote is never closed"),
            _ => WordLength(rest),
        };
        _position += length;
        return rest[..length];
    }

    private static int WordLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && text[length] is not ('[' or ']' or '"') && !Words.IsBlank(text[length]))
        {
            length++;
        }

        return length;
    }
}
