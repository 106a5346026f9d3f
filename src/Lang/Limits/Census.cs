using System.Numerics;

namespace HeapLang.Limits;

/// <summary>A value, or one in the making, that can say how much memory it holds.</summary>
internal interface IWeighable
{
    /// <summary>Adds its own arrays, and the objects that it refers to.</summary>
    void Weigh(Census census);
}

/// <summary>Adds up the bytes of objects and of all that they refer to, in time linear in the total.</summary>
/// <param name="most">It stops soon after passing this total.</param>
/// <param name="seen">
/// The objects that are counted already. With null, a shared object counts each time that it is met, which is far
/// quicker and gives an upper bound.
/// </param>
internal sealed class Census(long most, HashSet<object>? seen = null)
{
    private const int ObjectBytes = 32;
    private const int ArrayBytes = 24;
    private const int DeepestRecursion = 16;

    private readonly Stack<IWeighable> _deferred = [];
    private long _total;
    private int _depth;

    /// <summary>The number of objects that it has counted.</summary>
    public int Count { get; private set; }

    public long TotalOf(IEnumerable<object?> roots)
    {
        foreach (object? root in roots)
        {
            Add(root);
            while (_deferred.TryPop(out IWeighable? deep))
            {
                deep.Weigh(this);
            }
        }

        return _total;
    }

    public void AddArray(long length, int itemBytes) => _total += ArrayBytes + (length * itemBytes);

    /// <summary>Whether this is the first meeting with an object, whose size the caller then adds.</summary>
    public bool IsNew(object item)
    {
        bool isNew = _total <= most && seen?.Add(item) != false;
        Count += isNew ? 1 : 0;
        return isNew;
    }

    public void Add(object? item)
    {
        if (item is string text && IsNew(item))
        {
            AddArray(text.Length, sizeof(char));
        }
        else if (item is IWeighable whole && IsNew(item))
        {
            _total += ObjectBytes;
            Descend(whole);
        }
        else if (item is BigInteger number && IsNew(item))
        {
            AddArray(ObjectBytes + number.GetByteCount(), sizeof(byte));
        }
    }

    // Functions that keep functions can nest to any depth.
    private void Descend(IWeighable whole)
    {
        if (_depth == DeepestRecursion)
        {
            _deferred.Push(whole);
            return;
        }

        _depth++;
        whole.Weigh(this);
        _depth--;
    }
}
