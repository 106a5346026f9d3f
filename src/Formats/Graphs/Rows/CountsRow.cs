namespace HeapLang.Formats;

/// <summary>
/// The numbers of vertices and edges above an edge list: "5 4", "5 5 4", or each on a line of its own.
/// </summary>
/// <param name="Rows">How many rows they take.</param>
/// <param name="Vertices">The number of vertices.</param>
internal sealed record CountsRow(int Rows, int Vertices)
{
    /// <summary>
    /// The counts, if the first rows are such and agree with the rest. It asks if they could be an edge.
    /// </summary>
    public static CountsRow? Find(Table table, bool isDeclared)
    {
        (InputText input, List<Table.Row> rows) = (table.Input, table.Sample);
        int[][] numbers = [.. rows.Take(2).Select(row => Array.ConvertAll(row.Cells, Natural))];
        (int above, int vertices, int? edges) = numbers switch
        {
            [[int n], [int m]] => (2, n, m),
            [[int n], _] => (1, n, null),
            [[int n, int m], _] => (1, n, m),
            [[int n, int same, int m], _] when same == n => (1, n, m),
            _ => (0, -1, (int?)null),
        };
        int[] labels = [.. rows.Skip(above).SelectMany(row => new[] { Natural(row[0]), Natural(row[1]) })];
        if (input.Options.HasHeader == false || vertices < 0 || labels.Length == 0 || labels.Min() < 0
            || labels.Max() > vertices - (labels.Min() == 0 ? 1 : 0) || !IsEdgeCount(table, above, edges))
        {
            return null;
        }

        // In a tiny edge list, the first edge fits by chance.
        bool mayBeEdge = rows[0].Cells.Length == rows[1].Cells.Length && above == 1 && rows[0][0] != rows[0][1];
        return !mayBeEdge || input.Options.HasHeader == true ? new CountsRow(above, vertices)
            : edges < (isDeclared ? 3 : 2) ? null
            : throw input.Ask(rows[0].Offset, "this row may be an edge, or the numbers of vertices and edges",
                "pass header: true for the numbers, or header: false for an edge");
    }

    /// <summary>Adds the vertices that no edge names. They are numbered from 1, unless an edge names 0.</summary>
    public void Complete(GraphDraft graph)
    {
        if (Vertices > InputLimits.Vertices)
        {
            throw graph.Input.OverLimit(0, InputLimits.Vertices, "vertices");
        }

        int first = Enumerable.Range(0, graph.VertexCount).Any(vertex => graph.LabelOf(vertex) == "0") ? 0 : 1;
        for (int label = first; label < first + Vertices; label++)
        {
            graph.Vertex($"{label}");
        }

        if (graph.VertexCount > Vertices)
        {
            throw graph.Input.Error(0, $"the first row promises {Vertices} vertices, but the edges name others");
        }
    }

    private static int Natural(string cell) =>
        cell.All(char.IsAsciiDigit) && int.TryParse(cell, out int number) ? number : -1;

    // Each edge may be listed both ways.
    private static bool IsEdgeCount(Table table, int above, int? edges)
    {
        if (edges is not int claimed || claimed < (table.Sample.Count - above) / 2)
        {
            return edges is null;
        }

        long count = 0;
        foreach (ReadOnlySpan<char> line in new Lines(table.Input, table.Below(above)))
        {
            count += line[0] is '#' or '%' ? 0 : 1;
        }

        HashSet<(string, string)> pairs = [.. table.Sample.Skip(above).Select(row => (row[0], row[1]))];
        return count == claimed
            || (count == 2L * claimed && pairs.Any(pair => pairs.Contains((pair.Item2, pair.Item1))));
    }
}
