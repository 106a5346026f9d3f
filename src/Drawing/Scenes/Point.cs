namespace HeapLang.Drawing;

/// <summary>A place in a picture, in points, with y growing downwards.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    /// <summary>The same direction at length 1.</summary>
    public Point Unit => Length == 0 ? new Point(0, 1) : this * (1 / Length);

    /// <summary>Turned by a right angle.</summary>
    public Point Normal => new(-Y, X);

    /// <summary>The same with its two axes swapped.</summary>
    public Point Turned => new(Y, X);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point point, double factor) => new(point.X * factor, point.Y * factor);

    // A record would print every property, and those above have no end.
    public override string ToString() => FormattableString.Invariant($"({X}, {Y})");

    /// <summary>The point at this share of the way to another.</summary>
    public Point Towards(Point other, double share) => this + ((other - this) * share);

    /// <summary>The point of a straight line between two others that is nearest to this one.</summary>
    public Point NearestOn(Point from, Point to)
    {
        (Point way, Point offset) = (to - from, this - from);
        double along = ((way.X * offset.X) + (way.Y * offset.Y)) / ((way.X * way.X) + (way.Y * way.Y));
        return from.Towards(to, double.IsNaN(along) ? 0 : Math.Clamp(along, 0, 1));
    }
}
