using System.Collections;
using System.Collections.ObjectModel;
using System.Numerics;

namespace HeapLang.Interop;

/// <summary>A script's list as C# sees it: read-only, with the members of both an array and a List.</summary>
/// <remarks>The members that loops use hide those of the base class, which go through an interface.</remarks>
internal class HeapList<T> : ReadOnlyCollection<T>
{
    public HeapList(T[] items) : base(new View()) => (Elements, ((View)Items).Owner) = (items, this);

    public int Length => Elements.Length;

    public new int Count => Elements.Length;

    protected T[] Elements { get; private set; }

    public new T this[int index] => Elements[index];

    public T this[long index] => Elements[index];

    public T this[BigInteger index] => Elements[(long)index];

    /// <summary>Serves ranges, as in σ[1..^1].</summary>
    public virtual HeapList<T> Slice(int start, int length) => new(AsSpan().Slice(start, length).ToArray());

    public ReadOnlySpan<T> AsSpan() => Elements;

    public new ArraySegment<T>.Enumerator GetEnumerator() => new ArraySegment<T>(Elements).GetEnumerator();

    /// <summary>Lets one object serve call after call of an escape that cannot keep it.</summary>
    internal static void Show(HeapList<T> list, T[] items)
    {
        if (list.Elements != items)
        {
            list.Elements = items;
        }
    }

    // The base class never calls the members that would change a list.
    private sealed class View : IList<T>
    {
        public HeapList<T> Owner { get; set; } = null!;

        public int Count => Owner.Length;

        public bool IsReadOnly => true;

        public T this[int index]
        {
            get => Owner[index];
            set => throw new NotSupportedException();
        }

        public int IndexOf(T item) => Array.IndexOf(Owner.Elements, item);

        public bool Contains(T item) => IndexOf(item) >= 0;

        public void CopyTo(T[] array, int arrayIndex) => Owner.Elements.CopyTo(array, arrayIndex);

        public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)Owner.Elements).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        public void Add(T item) => throw new NotSupportedException();

        public void Insert(int index, T item) => throw new NotSupportedException();

        public bool Remove(T item) => throw new NotSupportedException();

        public void RemoveAt(int index) => throw new NotSupportedException();

        public void Clear() => throw new NotSupportedException();
    }
}

/// <summary>
/// A list of numbers, which also passes for a span. Other lists do not: a list of texts would then fit two overloads
/// of string.Join equally well.
/// </summary>
internal sealed class HeapNumberList<T>(T[] items) : HeapList<T>(items)
{
    public static implicit operator ReadOnlySpan<T>(HeapNumberList<T> list) => list.Elements;

    public override HeapNumberList<T> Slice(int start, int length) => new(AsSpan().Slice(start, length).ToArray());
}
