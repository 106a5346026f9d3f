namespace HeapLang.Tool.Interactive;

/// <summary>Greek letters and subscripts by their TeX names: `\gamma` for γ, `\Gamma` for Γ and `\_1` for ₁.</summary>
internal static class Symbols
{
    // In the order of Unicode, which has the final sigma among the small letters only.
    private static readonly string[] GreekNames =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
        "xi", "omicron", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
    ];

    private static IEnumerable<Choice> All =>
    [
        .. GreekNames.Select((name, index) => Named(name, 'α' + index)),
        .. GreekNames.Index().Where(letter => letter.Item != "varsigma")
            .Select(letter => Named(char.ToUpperInvariant(letter.Item[0]) + letter.Item[1..], 'Α' + letter.Index)),
        .. Enumerable.Range(0, 10).Select(digit => Named($"_{digit}", '₀' + digit)),
        Named("ell", 'ℓ'),
        Named("prime", '′'),
    ];

    /// <summary>The symbols whose name starts as the one before the cursor does, or null if there are none.</summary>
    public static Choices? At(string text, int cursor)
    {
        int start = text.AsSpan(0, cursor).LastIndexOf('\\');
        Choice[] fitting = start < 0
            ? []
            : [.. All.Where(symbol => symbol.Detail.AsSpan().StartsWith(text.AsSpan(start..cursor)))];
        return fitting.Length > 0 ? new Choices(start, cursor, fitting) : null;
    }

    private static Choice Named(string name, int code) => new($"{(char)code}", $"\\{name}");
}
