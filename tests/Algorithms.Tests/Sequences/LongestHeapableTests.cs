namespace HeapLang.Algorithms.Tests.Sequences;

public sealed class LongestHeapableTests
{
    [Theory]
    [InlineData(LhsMethod.Automatic)]
    [InlineData(LhsMethod.Shapes)]
    [InlineData(LhsMethod.Search)]
    public void Agrees_with_brute_force(LhsMethod method)
    {
        for (int seed = 0; seed < 1500; seed++)
        {
            int[] sequence = SequenceFamilies.Word(seed % 11, 1 + (seed % 13), seed);
            int arity = new[] { 1, 2, 2, 2, 3, 7, int.MaxValue }[seed % 7];
            Heap heap = LongestHeapable.Find(sequence, arity, method);

            Assert.Null(HeapValidator.FindFault(sequence, heap, arity));
            Assert.Equal(BruteForceHeaps.Longest(sequence, arity), heap.Size);
            Assert.Equal(heap.Size, LongestHeapable.Length(sequence, arity, method));
            Assert.Equal(BruteForceHeaps.FewestHeaps(sequence, arity), Heapability.CountHeaps(sequence, arity));
            Assert.Equal(Heapability.Partition(sequence, arity).Length, Heapability.CountHeaps(sequence, arity));
            Assert.Null(HeapValidator.FindFault(sequence, Heapability.Partition(sequence, arity), arity));
        }
    }
}
