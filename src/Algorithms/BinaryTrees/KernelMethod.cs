using HeapLang.Algorithms.BinaryTrees.Blocks;
using HeapLang.Algorithms.BinaryTrees.Reduction;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Algorithms.BinaryTrees;

/// <summary>How a request wants connected kernels solved, and where their solvers report.</summary>
internal sealed class KernelMethod(TreeRequest request, TreeBounds progress)
{
    private const int LargestArityWithSmallTables = 8;
    private const int MostEdgesOfSmallPiece = 24;

    public MbtMethod Proof => request.Decomposition is null ? request.Method : MbtMethod.Treewidth;

    public BlockUse Blocks => request.Blocks;

    public TreeBounds Progress => progress;

    /// <summary>Whether a kernel goes straight to the proof. On a tree the tables cost less than any search.</summary>
    public bool IsDirect(CapacityGraph kernel)
    {
        bool isTree = kernel.EdgeCount < kernel.VertexCount;
        return !request.UsesReductions
            || (isTree && Proof != MbtMethod.Sat && request.Arity <= LargestArityWithSmallTables);
    }

    /// <summary>
    /// Settles the bounds of a kernel, in turns. Before each it yields the steps that the turn is expected to add to
    /// <paramref name="effort"/>, so that the caller can let another solver go first.
    /// </summary>
    public IEnumerable<long> Turns(CapacityGraph kernel, KernelBounds bounds, Effort effort) => IsDirect(kernel)
        ? ProveAtOnce(kernel, bounds, effort)
        : new HubRelaxation(kernel, bounds, Proof, progress, effort).Turns();

    /// <summary>The same for one of many pieces, where a search would cost more than small tables do.</summary>
    public IEnumerable<long> TurnsForPiece(CapacityGraph kernel, KernelBounds bounds, Effort effort) =>
        kernel is { EdgeCount: <= MostEdgesOfSmallPiece, Ranks: null } && Proof != MbtMethod.Sat
            ? ProveAtOnce(kernel, bounds, effort)
            : Turns(kernel, bounds, effort);

    private IEnumerable<long> ProveAtOnce(CapacityGraph kernel, KernelBounds bounds, Effort effort)
    {
        MbtMethod proof = Proof == MbtMethod.Sat ? MbtMethod.Sat : MbtMethod.Treewidth;
        using var prover = new KernelProver(kernel, bounds, proof, progress, effort);
        prover.TakeTurn(long.MaxValue);
        yield break;
    }
}
