using HeapLang.Algorithms;
using Xunit;

namespace HeapLang.Testing;

/// <summary>
/// What every method for maximum binary trees must pass: a valid witness, of the size that brute force finds.
/// </summary>
public static class TreeMethodSuite
{
    public static void AgreesOnSmallGraphs(TreeRequest method, SolveOptions options, int count)
    {
        var random = new Random(method.Arity);
        int notSpanning = 0;
        for (int round = 0; round < count; round++)
        {
            Graph graph = TreeInputs.WithHubs(random, random.Next(1, 12));
            TreeRequest request = method with { Root = round % 2 == 0 ? null : random.Next(graph.VertexCount) };
            int size = SizeOfValidTree(graph, request, options);
            Assert.Equal(BruteForceTrees.Size(graph, request.Arity, request.Root), size);
            notSpanning += size < graph.VertexCount ? 1 : 0;
        }

        Assert.InRange(notSpanning, count / 3, count);
    }

    public static void AgreesOnSmallDags(TreeRequest method, SolveOptions options, int count)
    {
        var random = new Random(method.Arity);
        for (int round = 0; round < count; round++)
        {
            Dag dag = TreeInputs.DagWithHubs(random, random.Next(1, 13));
            TreeRequest request = method with { Root = round % 2 == 0 ? null : random.Next(dag.VertexCount) };
            int size = SizeOfValidTree(dag, request, options);
            Assert.Equal(BruteForceTrees.Size(dag, request.Arity, request.Root), size);
        }
    }

    public static int SizeOfValidTree(Graph graph, TreeRequest request, SolveOptions options = null)
    {
        Tree tree = MaximumBinaryTree.Find(graph, request, options);
        Assert.Null(TreeValidator.FindFault(graph, tree, request.Arity, request.Root));
        return tree.Size;
    }

    public static int SizeOfValidTree(Dag dag, TreeRequest request, SolveOptions options = null)
    {
        Tree tree = MaximumBinaryTree.Find(dag, request, options);
        Assert.Null(TreeValidator.FindFault(dag, tree, request.Arity, request.Root));
        return tree.Size;
    }
}
