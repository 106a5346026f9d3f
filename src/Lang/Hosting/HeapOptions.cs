using HeapLang.Algorithms;
using HeapLang.Escapes;

namespace HeapLang;

/// <summary>
/// What an engine lets its scripts do. The defaults suit text from strangers: no files, imports or C# escapes, and
/// limits on time, memory and depth, which start afresh for each call.
/// </summary>
public sealed record HeapOptions
{
    /// <summary>The longest that one call may take, or null for no limit. By default 10 seconds.</summary>
    public TimeSpan? Timeout { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>
    /// The most bytes that one call may hold, or null for half of the machine's memory. By default 256 MiB.
    /// </summary>
    public long? MaxMemory { get; init; } = 256L << 20;

    /// <summary>
    /// How deeply a script's functions may call each other. A small stack can end the recursion sooner.
    /// </summary>
    public int MaxDepth { get; init; } = 10_000;

    /// <summary>The most threads that one call may use, or null for all cores. Results do not depend on it.</summary>
    public int? Threads { get; init; }

    /// <summary>Where `print` and top-level values go. By default nowhere.</summary>
    public TextWriter Output { get; init; } = TextWriter.Null;

    /// <summary>Whether scripts may read, write and import files.</summary>
    public bool AllowFiles { get; init; }

    /// <summary>
    /// The folder that files are confined to, and that relative paths start from; null for no confinement.
    /// </summary>
    public string? FileRoot { get; init; }

    /// <summary>Whether scripts may hold C# escapes, which run with all the rights of the process.</summary>
    public bool AllowCSharp
    {
        get => NewEscapeCache is not null;
        init => NewEscapeCache = value ? EscapeCache.Create : null;
    }

    /// <summary>
    /// A folder in which to keep compiled escapes from one process to the next, or null for none. It is not used unless
    /// this user alone can write in it.
    /// </summary>
    public string? EscapeCacheFolder { get; init; }

    /// <summary>The LP and CP-SAT solvers, from the package HeapLang.Solvers; null to do without.</summary>
    public SolverBackend? Backend { get; init; }

    /// <summary>Told how far a long query or loop has come, from whichever thread is working on it.</summary>
    public IProgress<HeapProgress>? Progress { get; init; }

    /// <summary>Told of each warning, from the checker or from a run.</summary>
    public Action<Diagnostic>? OnWarning { get; init; }

    /// <summary>The only way to Roslyn, so that a trimmed host that never allows escapes is rid of it.</summary>
    internal Func<string?, EscapeCache>? NewEscapeCache { get; private init; }

    internal HeapOptions Validated()
    {
        if (Timeout is { } limit && limit != System.Threading.Timeout.InfiniteTimeSpan)
        {
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(limit, TimeSpan.Zero, nameof(Timeout));
        }

        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxMemory ?? 1, nameof(MaxMemory));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(MaxDepth);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Threads ?? 1, nameof(Threads));
        ArgumentNullException.ThrowIfNull(Output);

        // A later change of the working folder must not move the confinement.
        return FileRoot is null ? this : this with { FileRoot = Path.GetFullPath(FileRoot) };
    }
}
