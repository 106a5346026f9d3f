using System.Runtime.CompilerServices;

namespace HeapLang.Evaluation;

/// <summary>
/// What nodes keep for one thread from one evaluation to the next, since they are immutable themselves.
/// </summary>
internal struct NodeScratch
{
    private Dictionary<Node, object>? _all;

    // A loop mostly asks for the same one again.
    private Node? _lastNode;
    private object? _last;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public object? Find(Node node) => node == _lastNode ? _last : _all?.GetValueOrDefault(node);

    public void Keep(Node node, object scratch) => (_lastNode, _last, (_all ??= [])[node]) = (node, scratch, scratch);
}
