namespace HeapLang.Formats;

/// <summary>
/// Numbers vertices 1..n for the formats that have no labels. The numbers follow the sorted labels, so a graph and
/// its decomposition agree on them, and labels that are 1..n in any order keep their own.
/// </summary>
internal sealed class VertexNumbering
{
    private readonly VertexNames _names;
    private readonly int[] _numbers;

    public VertexNumbering(VertexNames names)
    {
        _names = names;
        _numbers = [.. Enumerable.Range(1, names.Count)];
        if (!names.IsNumbered)
        {
            int number = 0;
            foreach (int vertex in Enumerable.Range(0, names.Count)
                .OrderBy(vertex => VertexNames.SpellsNumber(names[vertex]) ? names[vertex].Length : int.MaxValue)
                .ThenBy(vertex => names[vertex], StringComparer.Ordinal))
            {
                _numbers[vertex] = ++number;
                LosesLabels |= names[vertex] != $"{number}";
            }
        }
    }

    /// <summary>Whether some label is not its vertex's number.</summary>
    public bool LosesLabels { get; }

    public int this[int vertex] => _numbers[vertex];

    /// <summary>Writes the comments that <see cref="LabelComments"/> reads, if the numbers lose the labels.</summary>
    public void WriteComments(TextWriter output, char mark)
    {
        for (int vertex = 0; LosesLabels && vertex < _names.Count; vertex++)
        {
            output.WriteLine($"{mark} vertex {_numbers[vertex]} {QuotedText.Write(_names[vertex])}");
        }
    }
}
