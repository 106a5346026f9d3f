using HeapLang.Algorithms.Limits;

namespace HeapLang.Drawing;

/// <summary>
/// Joins points of a plot. A straight link through a third point would show a false parent and child, so such a link
/// takes the flattest bow that is clear of all, or else the clearest.
/// </summary>
/// <param name="places">The points, from left to right.</param>
/// <param name="radius">The radius of their discs.</param>
/// <param name="height">The height of the chart, which bows keep to.</param>
/// <param name="budget">Polled for each link.</param>
internal sealed class BowedLinks(Point[] places, double radius, double height, Budget budget)
{
    // Among more points no way is clear, and only the links between equal values are bowed.
    private const int MostAvoided = 400;

    private static readonly double[] Bows = [1, -1, 1.5, -1.5, 2.2, -2.2, 3, -3, 4.5, -4.5];

    public Stroke Between(int child, int parent, Pen pen)
    {
        budget.Check();
        var straight = new Stroke([places[child], places[parent]], pen);
        double length = (places[child] - places[parent]).Length;

        // A longer link bows further, so those of one parent nest.
        double unit = radius + 1 + (0.7 * Math.Sqrt(length));
        IEnumerable<Stroke> bows = Bows.Select(bow => Bowed(straight, unit * bow))
            .Where(bow => bow.Extent.All(point => point.Y < 0 && point.Y > -height));
        if (places.Length > MostAvoided)
        {
            return places[child].Y == places[parent].Y && child > parent + 1 ? bows.FirstOrDefault(straight) : straight;
        }

        double enough = radius + 1 + (pen.Width / 2);
        return bows.Prepend(straight).MaxBy(line => Math.Min(enough, Clearance(line, child, parent)))!;
    }

    // It leaves its ends steeply, to get over their nearest neighbours.
    private static Stroke Bowed(Stroke line, double bow)
    {
        (Point from, Point to) = (line.Points[0], line.Points[1]);
        Point side = (to - from).Unit.Normal * bow;
        double lead = Math.Min(0.25, Math.Abs(bow) / (to - from).Length);
        return new Stroke([from, from.Towards(to, lead) + side, to.Towards(from, lead) + side, to], line.Pen, true);
    }

    private double Clearance(Stroke line, int child, int parent)
    {
        Point[] way = [.. line.Extent];
        (double left, double right) = (way.Min(at => at.X) - (2 * radius), way.Max(at => at.X) + (2 * radius));
        double least = double.MaxValue;
        foreach ((int index, Point place) in places.Index())
        {
            bool isNear = index != child && index != parent && place.X > left && place.X < right;
            for (int side = 1; isNear && side < way.Length; side++)
            {
                least = Math.Min(least, (place.NearestOn(way[side - 1], way[side]) - place).Length);
            }
        }

        return least;
    }
}
