namespace HeapLang.Algorithms.Sampling;

/// <summary>
/// Draws the number of failures before a success of probability p, in O(log 1/p). The usual formula takes a logarithm,
/// whose last bit differs between platforms. This inverts the distribution bit by bit instead, with only the sums and
/// products that IEEE 754 fixes.
/// </summary>
internal sealed class GeometricGaps
{
    // A longer gap passes the last pair of vertices of any graph.
    private const int MostBits = 62;

    // At j, the chance of a success in 2^j trials. Its complement, (1 - p)^(2^j), would lose a tiny p to rounding.
    private readonly List<double> _successWithin = [];

    public GeometricGaps(double probability)
    {
        for (double chance = probability; chance < 1 && _successWithin.Count < MostBits;)
        {
            _successWithin.Add(chance);
            chance = Either(chance, chance);
        }
    }

    public long Next(SeededRandom random)
    {
        (double drawn, double reached, long gap) = (random.Fraction(), 0, 0);
        for (int bit = _successWithin.Count - 1; bit >= 0; bit--)
        {
            if (Either(reached, _successWithin[bit]) is var further && further <= drawn)
            {
                (reached, gap) = (further, gap + (1L << bit));
            }
        }

        return gap;
    }

    private static double Either(double a, double b) => a + (b * (1 - a));
}
