namespace HeapLang.Algorithms.Decompositions.Exact;

/// <summary>A set of vertices below a fixed capacity, held by value so that it can stay in registers.</summary>
internal interface IVertexSet<TSelf> : IEquatable<TSelf>
    where TSelf : struct, IVertexSet<TSelf>
{
    static abstract int Capacity { get; }

    bool IsEmpty { get; }

    int Count { get; }

    /// <summary>The least vertex of a set that is not empty.</summary>
    int First { get; }

    TSelf WithoutFirst { get; }

    static abstract TSelf operator |(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf Of(int vertex);
}
