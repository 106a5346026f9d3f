using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees.Dags;

/// <summary>
/// A Lagrangian bound for a cone. Instead of needing a parent, a vertex that is used pays its price, and it earns the
/// prices of its dearest children. Whatever the prices, the sum of the profits bounds every tree. They are improved by
/// Barahona and Anbil's volume algorithm, in O(A) a step, which also averages how often each vertex is used.
/// </summary>
internal sealed class PriceBound(DagCone cone, int arity, ConeDecisions decisions, Effort effort)
{
    private const double Smoothing = 0.05;
    private const double LeastFirstStride = 0.02;

    private readonly double[] _profits = new double[cone.Vertices.Length];
    private readonly double[] _usage = new double[cone.Vertices.Length];
    private readonly double[] _direction = new double[cone.Vertices.Length];
    private readonly int[] _surplus = new int[cone.Vertices.Length];
    private readonly int[] _dearest = new int[Math.Min(arity, cone.Vertices.Length)];
    private double[] _prices = [0, .. Enumerable.Repeat(1.0, cone.Vertices.Length - 1)];
    private double[] _trial = new double[cone.Vertices.Length];
    private double _stride = 0.1;

    /// <summary>The bound at the best prices.</summary>
    public double Value { get; private set; }

    public ReadOnlySpan<double> Prices => _prices;

    /// <summary>
    /// What using each vertex adds at the best prices. Going against its sign lowers the bound by as much.
    /// </summary>
    public ReadOnlySpan<double> Profits => _profits;

    /// <summary>How much each vertex was used of late, from 0 to 1.</summary>
    public ReadOnlySpan<double> Usage => _usage;

    /// <summary>The largest size that a bound allows, with room for the rounding of its sum.</summary>
    public static int Floor(double bound) => (int)Math.Clamp((bound * (1 + 1e-7)) + 1e-4, 0, int.MaxValue);

    /// <summary>Goes on from the last prices, and stops early once no tree can beat <paramref name="lower"/>.</summary>
    public void Improve(int steps, int lower)
    {
        Value = Evaluate(_prices);
        _stride = Math.Max(_stride, LeastFirstStride);
        for (int step = 0; step < steps && Floor(Value) > lower; step++)
        {
            double length = _stride * (Value - lower) / Math.Max(1e-9, Steer());
            for (int vertex = 1; vertex < _trial.Length; vertex++)
            {
                double moved = _prices[vertex] - (length * Scale(vertex) * _direction[vertex]);
                _trial[vertex] = Math.Clamp(moved, 0, _trial.Length);
            }

            double value = Evaluate(_trial);
            _stride = value < Value ? Math.Min(2, _stride * 1.1) : _stride * 0.97;
            if (value < Value)
            {
                (Value, _prices, _trial) = (value, _trial, _prices);
            }
        }

        Evaluate(_prices);
    }

    // Mixes the last evaluation into the averages, and returns the squared length of the direction.
    private double Steer()
    {
        double squared = 0;
        for (int vertex = 1; vertex < _direction.Length; vertex++)
        {
            _usage[vertex] += Smoothing * ((IsUsed(vertex) ? 1 : 0) - _usage[vertex]);
            double direction = _direction[vertex] += Smoothing * (_surplus[vertex] - _direction[vertex]);
            squared += direction > 0 && _prices[vertex] == 0 ? 0 : Scale(vertex) * direction * direction;
        }

        return squared;
    }

    // Prices run from nothing at the leaves to hundreds near the root, so each moves in proportion to its size.
    private double Scale(int vertex) => 0.5 + _prices[vertex];

    private bool IsUsed(int vertex) => decisions.IsOpen(vertex) ? _profits[vertex] > 0 : decisions.IsIn(vertex);

    private double Evaluate(double[] prices)
    {
        double total = 0;
        Array.Clear(_surplus);
        effort.Spend((4L * prices.Length) + cone.Children.EntryCount);
        for (int vertex = 0; vertex < prices.Length; vertex++)
        {
            ReadOnlySpan<int> children = decisions.IsOut(vertex) ? [] : Dearest(cone.Children[vertex], prices);
            double profit = 1 - prices[vertex];
            foreach (int child in children)
            {
                profit += prices[child];
            }

            _profits[vertex] = profit;
            if (IsUsed(vertex))
            {
                total += profit;
                _surplus[vertex]--;
                foreach (int child in children)
                {
                    _surplus[child]++;
                }
            }
        }

        return total;
    }

    // Insertion into a short list, dearest first. Valid until the next call.
    private ReadOnlySpan<int> Dearest(ReadOnlySpan<int> children, double[] prices)
    {
        int count = 0;
        bool mustChoose = children.Length > arity;
        foreach (int child in children)
        {
            if (decisions.IsOut(child) || (count == arity && prices[child] <= prices[_dearest[count - 1]]))
            {
                continue;
            }

            count = Math.Min(count + 1, arity);
            int place = count - 1;
            for (; mustChoose && place > 0 && prices[_dearest[place - 1]] < prices[child]; place--)
            {
                _dearest[place] = _dearest[place - 1];
            }

            _dearest[place] = child;
        }

        return _dearest.AsSpan(0, count);
    }
}
