using static HeapLang.Formats.LiteralKind;

namespace HeapLang.Formats;

/// <summary>
/// Edges in any number to a line: pairs such as <c>(0, 1)</c>, links such as <c>0 -> 1</c> or <c>0-1</c>, and with
/// <c>format: "pairs"</c> bare labels, two by two. A list of rows may also be an adjacency matrix.
/// </summary>
internal sealed class LiteralPairs(InputText input)
{
    private readonly GraphDraft _graph = new(input);
    private bool _hasPairs;

    private bool IsStated => input.Options.Known == FileFormat.Pairs;

    /// <summary>The two ends in a pair. A weight, a key or attributes may follow them.</summary>
    public static (Literal From, Literal To) EndsOf(Literal pair)
    {
        Literal.Enumerator items = pair.Expect(List, "a pair").GetEnumerator();
        Literal from = items.MoveNext() ? items.Current : throw pair.Unexpected("a pair");
        Literal to = items.MoveNext() ? items.Current : throw pair.Unexpected("a pair");
        for (int extra = 0; items.MoveNext(); extra++)
        {
            if (items.Current is not ({ Kind: Record } or { Raw: "{}" }) && (extra > 0 || items.Current.Kind == List))
            {
                throw items.Current.Unexpected("the end of the pair");
            }
        }

        return (from, to);
    }

    public static bool IsHyphenated(ReadOnlySpan<char> word) => word is [not '-', .., not '-'] && word.Count('-') == 1;

    /// <param name="items">The pairs, links or rows.</param>
    /// <param name="isBracketed">Whether they stand in brackets of their own.</param>
    public GraphDraft Read(Literal items, bool isBracketed)
    {
        if (isBracketed && items.Count == 2 && items.Raw[0] == '(' && items.Item(0)?.Kind != List)
        {
            AddPair(items);
        }
        else if (isBracketed && items.Raw.Contains("Graph", StringComparison.Ordinal) && char.IsLetter(items.Raw[0]))
        {
            return ReadCall(items);
        }
        else if (IsMatrix(items))
        {
            return MatrixFormat.OfLists(input, items);
        }
        else
        {
            RefuseTupleVertices(items, isBracketed);
            AddAll(items);
        }

        return _graph;
    }

    // Graph(edges), or Mathematica's Graph[vertices, edges].
    private GraphDraft ReadCall(Literal call)
    {
        switch (call.ToArray())
        {
            case [{ Kind: Record }]:
                return new LiteralGraphs(input).Read(call)[0];
            case [{ Kind: List } edges]:
                AddAll(edges);
                return _graph;
            case [{ Kind: List } vertices, { Kind: List } edges]:
                Array.ForEach(vertices.ToArray(), vertex => _graph.Vertex(vertex.Label));
                AddAll(edges);
                return _graph;
            default:
                throw call.Error("only the edges, or the vertices and the edges, may stand in this call");
        }
    }

    private bool IsMatrix(Literal items)
    {
        if (input.Options.Known == FileFormat.Matrix)
        {
            return true;
        }

        if (IsStated || input.Options.Columns is not null
            || items.Item(0) is not { Kind: List, Raw: [not '(', ..] } first
            || first.Count is var width && (width < 3 || width != items.Count))
        {
            return false;
        }

        string[][] rows = [.. items.ToArray().Take(MatrixShape.Judged)
            .Select(row => Array.ConvertAll(row.ToArray(), entry => entry.Text.ToString()))];
        return MatrixShape.IsSureMatrix(input, items.Offset, rows);
    }

    // "(0, 0),(0, 1)" on each line may be two edges, or one between tuples.
    private void RefuseTupleVertices(Literal items, bool isBracketed)
    {
        Literal[] tuples = isBracketed || IsStated || items.Item(0)?.Kind != List ? [] : items.ToArray();
        tuples = [.. tuples.Where(item => item.Raw is ['(', ..]).Take(6)];
        int[] lines = [.. tuples.Select(tuple => input.LineAt(tuple.Offset))];
        if (lines.Length >= 4 && lines.CountBy(line => line).All(line => line.Value == 2))
        {
            throw input.Ask(tuples[0].Offset, "each line may hold two edges, or one edge between two tuples",
                "pass format: \"pairs\" for two edges; for one, put only blanks between the tuples");
        }
    }

    private void AddAll(Literal items)
    {
        // The last end of a chain of links, or a bare label that waits for its partner.
        Literal? pending = null;
        bool isLinked = false;
        for (Literal.Enumerator rest = items.GetEnumerator(); rest.MoveNext();)
        {
            Literal item = rest.Current;
            Literal.Enumerator ahead = rest;
            bool startsChain = ahead.MoveNext() && ahead.Current.Kind == Link;
            if (item.Kind == Link)
            {
                Literal from = pending ?? throw item.Error("this link has no vertex before it");
                pending = rest.MoveNext() ? rest.Current : throw item.Error("this link has no vertex after it");
                _graph.AddLink(_graph.Vertex(from.Label), item.Raw, _graph.Vertex(pending.Value.Label));
                isLinked = true;
            }
            else if (pending is { } waiting && !isLinked)
            {
                _graph.Add(
                    _graph.Vertex(waiting.Label), _graph.Vertex(startsChain ? throw Unpaired(waiting) : item.Label));
                pending = null;
            }
            else
            {
                (pending, isLinked) = (startsChain || !TryAdd(item) ? item : null, false);
            }
        }

        if (pending is { } last && !isLinked)
        {
            throw Unpaired(last);
        }
    }

    // False for a bare label, which is half of a pair.
    private bool TryAdd(Literal item)
    {
        ReadOnlySpan<char> raw = item.Raw;
        if (item.Kind == List)
        {
            AddPair(item);
            _hasPairs = true;
            return true;
        }

        // SciPy prints a weight after each pair.
        if (_hasPairs && raw.Contains('.') && Words.IsReal(raw))
        {
            _graph.Weights++;
            return true;
        }

        if (item.Kind == Word && IsHyphenated(raw))
        {
            _graph.Add(_graph.Vertex(raw[..raw.IndexOf('-')]), _graph.Vertex(raw[(raw.IndexOf('-') + 1)..]));
            return true;
        }

        return IsStated && !_hasPairs ? false : throw item.Unexpected(
            "a pair such as (1, 2), or a link such as 1 -> 2",
            item.Kind == Record || _hasPairs
                ? null
                : "if every two labels are the ends of an edge, pass format: \"pairs\"");
    }

    private void AddPair(Literal pair)
    {
        if (input.Options.Columns is var (first, second))
        {
            Literal Cell(NameOrNumber column) =>
                pair.Item(column.Number - 1) ?? throw pair.Error($"this row has no column {column}");
            _graph.Add(_graph.Vertex(Cell(first).Label), _graph.Vertex(Cell(second).Label));
            return;
        }

        (Literal from, Literal to) = EndsOf(pair);
        _graph.Add(_graph.Vertex(from.Label), _graph.Vertex(to.Label));
    }

    private static InputException Unpaired(Literal label) => label.Error($"{Wording.Quote(label.Raw)} has no partner");
}
