using System.Collections;
using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using HeapLang.Algorithms;
using HeapLang.Interop;
using static System.Diagnostics.CodeAnalysis.DynamicallyAccessedMemberTypes;

namespace HeapLang.Escapes;

/// <summary>
/// The types whose public members a trimmed host keeps for escapes, which are compiled against what is left of it.
/// Only the trimmer reads this class; it is never run.
/// </summary>
internal sealed class KeptForEscapes : IEnumerable
{
    private const DynamicallyAccessedMemberTypes Public =
        PublicConstructors | PublicMethods | PublicProperties | PublicFields | PublicNestedTypes | Interfaces;

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The members are kept, not called.")]
    [UnconditionalSuppressMessage("Trimming", "IL2111", Justification = "The members are kept, not called.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Native AOT has no escapes.")]
    public static KeptForEscapes All() =>
    [
        // What the script gives an escape.
        typeof(EscapeGuard), typeof(EscapeExtensions), typeof(HeapList<>), typeof(HeapNumberList<>),
        typeof(EscapeRun), typeof(Slot), typeof(ArraySegment<>), typeof(OverloadResolutionPriorityAttribute),

        // The library.
        typeof(Graph), typeof(GraphFamilies), typeof(Dag), typeof(PermutationDags), typeof(Obstruction), typeof(Heap),
        typeof(HeapShape), typeof(Heapability), typeof(HeapableStream), typeof(LongestHeapable), typeof(HeapValidator),
        typeof(HeapableCount), typeof(SequenceFamily), typeof(Ranks), typeof(AlphabetSize), typeof(AlphabetResult),
        typeof(Labelling), typeof(LabellingValidator), typeof(Polyhedron), typeof(DifferenceConstraint), typeof(Tree),
        typeof(TreeRequest), typeof(TreeValidator), typeof(MaximumBinaryTree), typeof(Treewidth),
        typeof(TreeDecomposition), typeof(NiceDecomposition), typeof(NiceNode), typeof(DecompositionValidator),
        typeof(Bounds<>), typeof(SolveOptions),

        // Numbers and text.
        typeof(object), typeof(bool), typeof(char), typeof(byte), typeof(short), typeof(int), typeof(uint),
        typeof(long), typeof(ulong), typeof(float), typeof(double), typeof(decimal), typeof(BigInteger),
        typeof(BitOperations), typeof(Math), typeof(Convert), typeof(Random), typeof(string), typeof(StringBuilder),
        typeof(Regex), typeof(Match), typeof(TimeSpan), typeof(Console), typeof(TextWriter), typeof(Enum),
        typeof(Nullable<>),

        // Collections.
        typeof(Array), typeof(Span<>), typeof(ReadOnlySpan<>), typeof(MemoryExtensions), typeof(Index), typeof(Range),
        typeof(Enumerable), typeof(IGrouping<,>), typeof(ILookup<,>), typeof(List<>), typeof(HashSet<>),
        typeof(SortedSet<>), typeof(Dictionary<,>), typeof(SortedDictionary<,>), typeof(KeyValuePair<,>),
        typeof(Stack<>), typeof(Queue<>), typeof(PriorityQueue<,>), typeof(LinkedList<>), typeof(ImmutableArray),
        typeof(ImmutableArray<>), typeof(CollectionExtensions), typeof(Comparer<>), typeof(EqualityComparer<>),

        // What the compiler calls.
        typeof(ValueTuple), typeof(ValueTuple<,>), typeof(ValueTuple<,,>), typeof(ValueTuple<,,,>), typeof(Type),
        typeof(Activator), typeof(Environment), typeof(Monitor), typeof(RuntimeHelpers), typeof(CollectionsMarshal),
        typeof(DefaultInterpolatedStringHandler), typeof(SwitchExpressionException), typeof(IsExternalInit),
        typeof(ExtensionAttribute), typeof(CompilerGeneratedAttribute), typeof(TupleElementNamesAttribute),
        typeof(Exception), typeof(ArgumentException), typeof(InvalidOperationException), typeof(NotSupportedException),
        typeof(Task), typeof(Task<>), typeof(TaskAwaiter), typeof(TaskAwaiter<>), typeof(AsyncTaskMethodBuilder),
        typeof(AsyncTaskMethodBuilder<>), typeof(IAsyncStateMachine), typeof(IEnumerator), typeof(IEnumerator<>),
    ];

    [SuppressMessage("Performance", "CA1822", Justification = "A collection expression calls it.")]
    public void Add([DynamicallyAccessedMembers(Public)] Type type) => _ = type;

    public IEnumerator GetEnumerator() => throw new NotSupportedException();
}
