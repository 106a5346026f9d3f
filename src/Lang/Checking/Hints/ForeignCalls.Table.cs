namespace HeapLang.Checking;

internal static partial class ForeignCalls
{
    /// <summary>
    /// Names, their parameters, and the code for them. Case and underscores do not count. Parameters in square brackets
    /// are Mathematica's, where its meaning differs. A test runs the code of each.
    /// </summary>
    public static readonly (string Names, string Parameters, string Code)[] Table =
    [
        ("range", "[n]", "1..n"), ("range", "[m, n]", "m..n"), ("range srange xrange", "n", "0..n - 1"),
        ("range srange xrange", "m, n", "m..n - 1"),
        ("range", "m, n, k", "[i for i in m..n - 1 if i % k == m % k]"), ("length size", "xs", "len(xs)"),
        ("list tuple toList toArray array", "xs", "xs"),
        ("set unique union deleteDuplicates toHashSet", "xs", "distinct(xs)"), ("sorted", "xs", "sort(xs)"),
        ("sorted", "xs, f", "sort(xs, f)"), ("orderBy sortBy", "xs, f", "sort(xs, by: f)"),
        ("orderByDescending", "xs, f", "reverse(sort(xs, by: f))"), ("reversed", "xs", "reverse(xs)"),
        ("maxBy maximalBy", "xs, f", "max(xs, by: f)"), ("minBy minimalBy", "xs, f", "min(xs, by: f)"),
        ("argmax", "xs", "position(xs, max(xs))"), ("argmin", "xs", "position(xs, min(xs))"),
        ("max", "m, n, k", "max([m, n, k])"), ("min", "m, n, k", "min([m, n, k])"),
        ("groupBy gatherBy", "xs, f", "group(xs, by: f)"), ("counter counts", "xs", "tally(xs)"),
        ("select", "[xs, keep]", "filter(xs, keep)"), ("map", "[f, xs]", "map(xs, f)"),
        ("select", "xs, f", "map(xs, f)"), ("where", "xs, keep", "filter(xs, keep)"),
        ("find", "xs, keep", "first(xs, keep)"), ("next head", "xs", "first(xs)"),
        ("reduce", "g, xs", "fold(drop(xs, 1), xs[1], g)"), ("reduce", "g, xs, n", "fold(xs, n, g)"),
        ("aggregate", "xs, n, g", "fold(xs, n, g)"), ("fold", "[g, n, xs]", "fold(xs, n, g)"),
        ("accumulate cumsum", "xs", "drop(scan(xs, 0, (s, x) => s + x), 1)"),
        ("prod product", "xs", "fold(xs, 1, (p, x) => p * x)"), ("total", "xs", "sum(xs)"),
        ("enumerate", "xs", "zip(1..len(xs), xs)"), ("append add push", "xs, n", "xs + [n]"),
        ("prepend", "xs, n", "[n] + xs"), ("extend concat", "xs, ys", "xs + ys"),
        ("pop most", "xs", "take(xs, len(xs) - 1)"), ("skip", "xs, n", "drop(xs, n)"),
        ("rest tail", "xs", "drop(xs, 1)"), ("insert", "[xs, n, k]", "insert_at(xs, k, n)"),
        ("insert", "xs, k, n", "insert_at(xs, k + 1, n)"), ("remove", "xs, n", "remove_at(xs, position(xs, n))"),
        ("delete", "[xs, k]", "remove_at(xs, k)"), ("replace update", "xs, k, n", "replace_at(xs, k, n)"),
        ("index indexOf", "xs, n", "position(xs, n)"), ("memberQ includes", "xs, n", "n in xs"),
        ("average avg", "xs", "mean(xs)"), ("std stdev standardDeviation", "xs", "summary(xs).stdev"),
        ("var variance", "xs", "summary(xs).stdev ^ 2"), ("describe", "xs", "summary(xs)"),
        ("percentile", "xs, n", "quantile(xs, n / 100)"), ("linregress linearRegression", "xs, ys", "fit_line(xs, ys)"),
        ("polyfit", "xs, ys, k", "fit_line(xs, ys)"), ("int integer trunc", "n", "floor(n)"),
        ("float double n", "n", "real(n)"), ("ceiling", "n", "ceil(n)"), ("str string toString", "n", "\"{n}\""),
        ("pow power", "n, k", "n ^ k"), ("mod", "n, k", "n % k"), ("ln", "n", "log(n)"),
        ("log2", "n", "log(n) / log(2)"), ("log10", "n", "log(n) / log(10)"), ("log", "[k, n]", "log(n) / log(k)"),
        ("log", "n, k", "log(n) / log(k)"), ("comb choose", "n, k", "binomial(n, k)"),
        ("integerDigits", "n", "digits(n)"), ("combinations", "xs, k", "subsets(xs, k)"),
        ("powerset", "xs", "subsets(xs)"), ("cardinality", "xs", "len(xs)"),
        ("longestIncreasingSubsequenceLength", "xs", "lis(xs)"),
        ("longestHeapableSubsequence", "xs", "(witness lhs(xs)).values"), ("isHeapable", "xs", "heapable(xs)"),
        ("maximumBinaryTree", "G", "witness mbt(G)"), ("randperm", "n", "random_permutation(n, seed: 1)"),
        ("shuffle randomSample", "xs", "xs[random_permutation(len(xs), seed: 1)]"),
        ("sample randomSample", "xs, k", "take(xs[random_permutation(len(xs), seed: 1)], k)"),
        ("choice randomChoice", "xs", "xs[random_word(1, len(xs), seed: 1)[1]]"),
        ("random rand randomReal", "", "random_reals(1, seed: 1)[1]"),
        ("randint", "m, n", "(m..n)[random_word(1, len(m..n), seed: 1)[1]]"),
        ("randomGNP gnpRandomGraph erdosRenyiGraph", "n, p", "random_graph(n, p, seed: 1)"),
        ("gridGraph grid2dGraph", "m, n", "grid(m, n)"), ("neighbors", "G, m", "neighbours(G, m)"),
        ("degree vertexDegree", "G, m", "len(neighbours(G, m))"), ("vertices nodes vertexList", "G", "G.vertices"),
        ("edges edgeList", "G", "G.edges"), ("numVerts vertexCount numberOfNodes", "G", "len(G.vertices)"),
        ("numEdges edgeCount", "G", "len(G.edges)"), ("writeLine println", "n", "print(n)"),
    ];
}
