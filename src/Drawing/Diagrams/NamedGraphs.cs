using HeapLang.Algorithms;

namespace HeapLang.Drawing;

/// <summary>
/// Knows the graphs that have a usual drawing by their structure, however their vertices are numbered: paths, cycles,
/// stars, wheels, grids, hypercubes, complete and complete bipartite graphs, and the Petersen graph. O(n + m).
/// </summary>
internal sealed class NamedGraphs(Graph graph)
{
    private readonly int _count = graph.VertexCount;

    private IEnumerable<int> Vertices => Enumerable.Range(0, _count);

    /// <summary>The usual places, with neighbours about 1 apart, or null if the graph is none of these.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="perRow">After how many vertices a path turns back.</param>
    public static Point[]? Places(Graph graph, int perRow)
    {
        var named = new NamedGraphs(graph);
        return graph.VertexCount < 2 || named.Distances(0).Contains(-1) ? null
            : named.Path(perRow) ?? named.Grid() ?? named.Cycle() ?? named.Small();
    }

    // Clockwise from the top, with a level side there if the number of places is even.
    private static Point OnCircle(int index, int count, double radius)
    {
        double angle = 2 * Math.PI * (index - (count % 2 == 0 ? 0.5 : 0)) / count;
        return new Point(Math.Sin(angle), -Math.Cos(angle)) * radius;
    }

    private static double RadiusFor(int count) => 0.5 / Math.Sin(Math.PI / count);

    // With more vertices these drawings are mostly empty, and many times the size of a page.
    private Point[]? Small() =>
        _count > 128 ? null : Hub() ?? Complete() ?? CompleteBipartite() ?? Hypercube() ?? Petersen();

    private Point[]? Path(int perRow)
    {
        if (graph.EdgeCount != _count - 1 || Vertices.Any(vertex => graph.Degree(vertex) > 2))
        {
            return null;
        }

        return [.. Distances(Vertices.First(vertex => graph.Degree(vertex) == 1))
            .Select(step => Math.DivRem(step, perRow))
            .Select(at => new Point(at.Quotient % 2 == 0 ? at.Remainder : perRow - 1 - at.Remainder, at.Quotient))];
    }

    // The distances from two corners of one side give the row and the column.
    private Point[]? Grid()
    {
        if (Vertices.Where(vertex => graph.Degree(vertex) == 2).ToArray() is not [var origin, _, _, _] corners)
        {
            return null;
        }

        int[] near = Distances(origin);
        foreach (int[] far in corners.Skip(1).Select(Distances))
        {
            (int columns, int rows) = (far[origin] + 1, _count / (far[origin] + 1));
            Point[] places = [.. near.Zip(far, (a, b) => new Point(a - b + columns - 1, a + b - columns + 1) * 0.5)];
            bool isGrid = graph.EdgeCount == (2 * _count) - rows - columns && places.Distinct().Count() == _count
                && places.All(at => double.IsInteger(at.X) && at.Y < rows)
                && graph.Edges.All(edge => (places[edge.U] - places[edge.V]).Length == 1);
            if (isGrid)
            {
                return places;
            }
        }

        return null;
    }

    private Point[]? Cycle() =>
        Vertices.All(vertex => graph.Degree(vertex) == 2) ? Around(Ring(hub: -1), RadiusFor(_count)) : null;

    // A star or a wheel.
    private Point[]? Hub()
    {
        int hub = Vertices.MaxBy(graph.Degree);
        List<int> rim = [.. Vertices.Where(vertex => vertex != hub)];
        bool isWheel = rim.TrueForAll(vertex => graph.Degree(vertex) == 3) && graph.Degree(hub) == rim.Count
            && Ring(hub).Count == rim.Count;
        return isWheel || (graph.Degree(hub) == rim.Count && graph.EdgeCount == rim.Count)
            ? Around(isWheel ? Ring(hub) : rim, Math.Max(1, RadiusFor(rim.Count)))
            : null;
    }

    private Point[]? Complete() =>
        graph.EdgeCount == _count * (_count - 1) / 2 ? Around([.. Vertices], 1.2 * RadiusFor(_count)) : null;

    private Point[]? CompleteBipartite()
    {
        int[] sides = [.. Distances(0).Select(distance => distance % 2)];
        int[] sizes = [_count - sides.Sum(), sides.Sum()];
        if (graph.EdgeCount != sizes[0] * sizes[1] || graph.Edges.Any(edge => sides[edge.U] == sides[edge.V]))
        {
            return null;
        }

        int[] placed = [0, 0];
        double gap = Math.Max(1.5, 0.25 * _count);
        return [.. sides.Select(side => new Point(placed[side]++ - ((sizes[side] - 1) / 2.0), side * gap))];
    }

    // Each neighbour of the first vertex stands for one bit, and a farther vertex has the bits of those before it.
    private Point[]? Hypercube()
    {
        int dimension = graph.Degree(0);
        if (!int.IsPow2(_count) || dimension != int.Log2(_count) || graph.EdgeCount != _count / 2 * dimension)
        {
            return null;
        }

        int[] distances = Distances(0);
        int[] bits = new int[_count];
        foreach (int vertex in Vertices.OrderBy(vertex => distances[vertex]).Skip(1))
        {
            bits[vertex] = distances[vertex] == 1
                ? 1 << graph.Neighbours(0).IndexOf(vertex)
                : Neighbours(vertex).Where(other => distances[other] < distances[vertex])
                    .Aggregate(0, (all, other) => all | bits[other]);
        }

        return bits.Distinct().Count() == _count && graph.Edges.All(edge => int.IsPow2(bits[edge.U] ^ bits[edge.V]))
            ? [.. bits.Select(set => Enumerable.Range(0, dimension).Where(bit => (set >> bit & 1) == 1)
                .Aggregate(default(Point), (sum, bit) => sum + Direction(bit, dimension)))]
            : null;
    }

    // The tesseract is the octagon with a star inside. The others are cubes in perspective, and copies of those.
    private static Point Direction(int bit, int dimension) => (dimension, bit) switch
    {
        (4, _) => new Point(Math.Cos(bit * Math.PI / 4), Math.Sin(bit * Math.PI / 4)) * 2.1,
        (_, 0) => new Point(1.7, 0),
        (_, 1) => new Point(0, 1.7),
        (_, 2) => new Point(0.85, -0.6),
        _ => (bit % 2 == 1 ? new Point(1, 0.08) : new Point(0.11, 1)) * (3.6 * (1 << ((bit - 3) / 2))),
    };

    // It is the one graph of degree 3 on ten vertices in which any two are at most two steps apart.
    private Point[]? Petersen()
    {
        if (_count != 10 || Vertices.Any(vertex => graph.Degree(vertex) != 3 || Distances(vertex).Max() > 2))
        {
            return null;
        }

        List<int> outer = [0, Neighbours(0)[0]];
        outer.Add(Neighbours(outer[1]).First(other => other != 0));
        outer.Add(Neighbours(outer[2]).First(other => other != outer[1]));
        outer.Add(Neighbours(outer[3]).Intersect(Neighbours(0)).Single());
        Point[] places = Around(outer, 2);
        outer.ForEach(vertex => places[Neighbours(vertex).Except(outer).Single()] = places[vertex] * 0.5);
        return places;
    }

    // The other vertices stay at the centre.
    private Point[] Around(List<int> ring, double radius)
    {
        var places = new Point[_count];
        foreach ((int index, int vertex) in ring.Index())
        {
            places[vertex] = OnCircle(index, ring.Count, radius);
        }

        return places;
    }

    // The cycle through the first vertex, where each has two neighbours besides the hub.
    private List<int> Ring(int hub)
    {
        List<int> ring = [];
        for (int last = hub, next = hub == 0 ? 1 : 0; ring.Count == 0 || next != ring[0]; last = ring[^1])
        {
            ring.Add(next);
            next = Neighbours(next).First(other => other != hub && other != last);
        }

        return ring;
    }

    private int[] Neighbours(int vertex) => graph.Neighbours(vertex).ToArray();

    private int[] Distances(int source)
    {
        int[] distances = [.. Vertices.Select(vertex => vertex == source ? 0 : -1)];
        var waiting = new Queue<int>([source]);
        while (waiting.TryDequeue(out int vertex))
        {
            foreach (int other in Neighbours(vertex).Where(other => distances[other] < 0))
            {
                distances[other] = distances[vertex] + 1;
                waiting.Enqueue(other);
            }
        }

        return distances;
    }
}
