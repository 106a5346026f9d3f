using System.Numerics;
using System.Runtime.CompilerServices;
using HeapLang.Algorithms;
using HeapLang.Formats;
using HeapLang.Interop;
using HeapLang.Values;

namespace HeapLang.Escapes;

/// <summary>Imported into every escape: what a script's values know that the library's objects do not.</summary>
internal static class EscapeExtensions
{
    private static readonly ConditionalWeakTable<VertexNames, HeapList<string>> KnownLabels = [];

    extension(Graph graph)
    {
        public HeapList<string> Labels => LabelsOf(graph, () => graph.VertexCount);
    }

    extension(Dag dag)
    {
        public HeapList<string> Labels => LabelsOf(dag, () => dag.VertexCount);
    }

    extension(Tree tree)
    {
        public HeapList<string> Labels => LabelsOf(tree, () => tree.Vertices.DefaultIfEmpty(-1).Max() + 1);
    }

    extension(Labelling labelling)
    {
        public HeapList<string> Labels => LabelsOf(labelling, () => labelling.Order.Length);
    }

    extension(TreeDecomposition decomposition)
    {
        public HeapList<string> Labels =>
            LabelsOf(decomposition, () => decomposition.Bags.SelectMany(bag => bag).DefaultIfEmpty(-1).Max() + 1);
    }

    extension(Heap heap)
    {
        public HeapNumberList<double> Values => LibraryObjects.OriginOf(heap) is HeapWitness witness
            ? new([.. heap.Indices.Select(position => Conversion.ToReal(witness.Sequence[position]).Real)])
            : throw new InvalidOperationException("Only a heap from the script knows its values.");
    }

    /// <summary>LINQ has no sum of BigIntegers, which an escape with `Sum` needs when its Ints grow.</summary>
    public static BigInteger Sum(this IEnumerable<BigInteger> numbers) =>
        numbers.Aggregate(BigInteger.Zero, BigInteger.Add);

    /// <summary>Gives a collection expression, which has no type of its own, that of its elements.</summary>
    public static T[] ArrayOf<T>(T[] items) => items;

    private static HeapList<string> LabelsOf(object item, Func<int> count)
    {
        VertexNames names = LibraryObjects.NamesOf(LibraryObjects.OriginOf(item)) ?? VertexNames.Numbered(count());
        return KnownLabels.GetValue(
            names, names => new([.. Enumerable.Range(0, names.Count).Select(vertex => names[vertex])]));
    }
}
