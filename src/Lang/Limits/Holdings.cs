using System.Runtime.CompilerServices;

namespace HeapLang.Limits;

/// <summary>
/// What a thread holds outside its variables, as a stack: the values of the expressions that it is in the middle of,
/// and the scratch memory of the operations under way. An expression that ends cuts the stack back to where it began.
/// </summary>
internal class Holdings
{
    private Entry[] _entries = [];
    private bool _isScratchOpen;

    /// <summary>The height of the stack, for <see cref="ReleaseTo"/>.</summary>
    public int Mark { get; private set; }

    public IEnumerable<object?> HeldObjects => _entries.Take(Mark).Select(entry => entry.Item);

    public long ScratchBytes => Math.Max(0, _entries.Take(Mark).Sum(entry => entry.Scratch));

    /// <summary>The objects in the variables.</summary>
    public virtual IEnumerable<object?> Variables => [];

    public void ReleaseTo(int mark) => (Mark, _isScratchOpen) = (mark, false);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Hold(object? item)
    {
        if (Mark == _entries.Length)
        {
            Array.Resize(ref _entries, (2 * Mark) + 4);
        }

        _entries[Mark++] = new Entry { Item = item };
    }

    /// <summary>The entry for the scratch memory of the operation under way.</summary>
    public int OpenScratch()
    {
        if (!_isScratchOpen || _entries[Mark - 1].Item is not null)
        {
            Hold(null);
            _isScratchOpen = true;
        }

        return Mark - 1;
    }

    /// <summary>Adds to an entry, unless its operation has ended.</summary>
    public void AddScratch(int entry, long bytes)
    {
        if ((uint)entry < (uint)Mark && _entries[entry].Item is null)
        {
            _entries[entry].Scratch += bytes;
        }
    }

    /// <summary>Says that the operation under way has let go of an array.</summary>
    public void DropScratch(long bytes) => AddScratch(Mark - 1, -bytes);

    /// <summary>Lets the collector have what was released, which is otherwise left to be overwritten.</summary>
    public virtual void ClearReleased() => _entries.AsSpan(Mark).Clear();

    private struct Entry
    {
        public object? Item;
        public long Scratch;
    }
}
