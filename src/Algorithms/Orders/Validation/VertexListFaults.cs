namespace HeapLang.Algorithms.Orders.Validation;

/// <summary>Checks on lists of vertices that the validators of labellings and obstructions have in common.</summary>
internal static class VertexListFaults
{
    public static string? FindStranger(ReadOnlySpan<int> vertices, int vertexCount, string list)
    {
        foreach (int vertex in vertices)
        {
            if (vertex < 0 || vertex >= vertexCount)
            {
                return $"{list} lists {vertex}, which is not a vertex";
            }
        }

        return null;
    }

    /// <summary>Fills in the position of each vertex, and checks that the order lists each once.</summary>
    public static string? FindOrderFault(ReadOnlySpan<int> order, int[] positionOf)
    {
        if (FindStranger(order, positionOf.Length, "the order") is { } fault)
        {
            return fault;
        }

        Array.Fill(positionOf, -1);
        for (int position = 0; position < order.Length; position++)
        {
            positionOf[order[position]] = position;
        }

        int missing = positionOf.IndexOf(-1);
        return missing >= 0 ? $"the order leaves out vertex {missing}"
            : order.Length > positionOf.Length ? "the order lists a vertex twice"
            : null;
    }
}
