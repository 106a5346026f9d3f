namespace HeapLang.Formats;

/// <summary>
/// Gathers comments such as <c>c vertex 3 "hub"</c>, which carry labels through the numbered formats.
/// </summary>
internal sealed class LabelComments(InputText input)
{
    private readonly VertexNames.Builder _labels = new();
    private readonly List<int> _numbers = [];
    private int _firstOffset;

    /// <summary>Takes the text of a comment after its mark. Any other comment is passed over.</summary>
    public void Read(ReadOnlySpan<char> comment)
    {
        var words = new Words(comment);
        if (words.Next() is "vertex" && int.TryParse(words.Next(), out int number) && words.Rest is ['"', .., '"'])
        {
            _firstOffset = _numbers.Count == 0 ? input.OffsetOf(Words.Trim(comment)) : _firstOffset;
            _labels.Add(QuotedText.Read(words.Rest));
            _numbers.Add(number);
        }
    }

    /// <summary>The labels, and each number's place among them; null unless every vertex has just one.</summary>
    public (VertexNames Names, int[] NewVertex)? Resolve(int vertexCount)
    {
        if (_numbers.Count == 0)
        {
            return null;
        }

        if (_labels.Count != vertexCount || !_numbers.Order().SequenceEqual(Enumerable.Range(1, vertexCount)))
        {
            input.Warn(
                _firstOffset, "the comments do not give each vertex a label of its own, so vertices go by number");
            return null;
        }

        int[] newVertex = new int[vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            newVertex[_numbers[vertex] - 1] = vertex;
        }

        return (_labels.Build(), newVertex);
    }

    public void ApplyTo(GraphDraft graph)
    {
        if (Resolve(graph.VertexCount) is var (names, newVertex))
        {
            graph.UseNames(names);
            graph.Renumber(newVertex);
        }
    }
}
