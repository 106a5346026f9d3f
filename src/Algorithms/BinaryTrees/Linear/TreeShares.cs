using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Algorithms.BinaryTrees.Linear;

/// <summary>A fractional tree: how much of each vertex and arc a solution takes, from 0 to 1.</summary>
internal sealed class TreeShares(TreeColumns columns, double[] values)
{
    /// <summary>Smaller shares count as none.</summary>
    public const double Trace = 1e-6;

    /// <summary>The shares of just the arcs or edges that were decided to be taken, and of their ends.</summary>
    public static TreeShares Of(TreeColumns columns, Dictionary<Choice, bool> decided)
    {
        double[] values = new double[columns.Count];
        foreach ((int arc, (int child, int parent)) in columns.Problem.Arcs.Index())
        {
            if (decided.GetValueOrDefault(columns.Link(arc)))
            {
                values[columns.Arc(arc)] = values[TreeColumns.Vertex(child)] = values[TreeColumns.Vertex(parent)] = 1;
            }
        }

        return new TreeShares(columns, values);
    }

    public double OfVertex(int vertex) => values[TreeColumns.Vertex(vertex)];

    public double OfRoot(int vertex) => OfColumn(columns.Root(vertex));

    public double OfArc(int arc) => OfColumn(columns.Arc(arc));

    /// <summary>An arc's share together with that of its opposite, if it has one.</summary>
    public double OfLink(int arc) => columns.Link(arc).ShareIn(this);

    public double OfColumn(int column) => column == TreeColumns.None ? 0 : values[column];

    /// <summary>By how much a row's sum passes its limit.</summary>
    public double ExcessOver(LinearRow row)
    {
        double excess = -row.Limit;
        for (int term = 0; term < row.Columns.Length; term++)
        {
            excess += row.Factors[term] * values[row.Columns[term]];
        }

        return excess;
    }
}
