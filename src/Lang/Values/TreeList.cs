using System.Runtime.CompilerServices;
using HeapLang.Limits;

namespace HeapLang.Values;

/// <summary>
/// A long list that came from editing another, as a B-tree whose leaves are short flat lists. An edit copies one path
/// and shares the rest, so it takes O(log n), as does reading an element; the first edit of a flat list takes O(n).
/// Small nodes are not merged, so the height follows the number of elements that were ever put in.
/// </summary>
internal sealed class TreeList : ListValue
{
    /// <summary>The length of the longest leaf. A list that is no longer stays flat.</summary>
    public const int LongestLeaf = 64;

    private const int MostParts = 32;
    private const int BytesPerPart = 12;

    private readonly ListValue[] _parts;

    // Where each part starts, and lastly the count.
    private readonly int[] _starts;

    private TreeList(ListValue[] parts, int[] starts) : base(starts[^1]) => (_parts, _starts) = (parts, starts);

    public override Value this[int position]
    {
        get
        {
            int index = PartAt(position);
            return _parts[index][position - _starts[index]];
        }
    }

    /// <summary>The list with none or one of its elements taken out at a position from 0, and these put in.</summary>
    public static ListValue Splice(ListValue list, int position, int removed, ReadOnlySpan<Value> added, Meter meter)
    {
        meter.Reserve(list.Count < Array.MaxLength ? 1 : double.PositiveInfinity, MostParts * BytesPerPart);
        ListValue root = list is TreeList || list.Count <= LongestLeaf ? list : Planted(list, meter);
        return Edit(root, position, removed, added) switch
        {
            TreeList { _parts: [var only] } => only,
            var edited => IsOverfull(edited) ? Of(Halves(edited)) : edited,
        };
    }

    public override ListValue Flat(Meter meter)
    {
        var flat = new ListBuilder(meter);
        AddTo(flat);
        return flat.Build();
    }

    public override void Weigh(Census census)
    {
        census.AddArray(_parts.Length + 2, BytesPerPart);
        foreach (ListValue part in _parts)
        {
            census.Add(part);
        }
    }

    private static TreeList Of(ListValue[] parts)
    {
        int[] starts = new int[parts.Length + 1];
        for (int index = 0; index < parts.Length; index++)
        {
            starts[index + 1] = starts[index] + parts[index].Count;
        }

        return new TreeList(parts, starts);
    }

    private static ListValue Planted(ListValue list, Meter meter)
    {
        const int Length = LongestLeaf / 2;
        ListValue[] level = [.. Enumerable.Range(0, ((list.Count - 1) / Length) + 1).Select(leaf =>
        {
            meter.Reserve(Length, Unsafe.SizeOf<Value>());
            return Leaf(list, leaf * Length, Math.Min(Length, list.Count - (leaf * Length)));
        })];
        while (level.Length > 1)
        {
            level = [.. level.Chunk(MostParts / 2).Select(Of)];
        }

        return level[0];
    }

    private static ListValue Edit(ListValue list, int position, int removed, ReadOnlySpan<Value> added)
    {
        if (list is not TreeList tree)
        {
            return EditLeaf(list, position, removed, added);
        }

        int index = tree.PartAt(position);
        ListValue part = Edit(tree._parts[index], position - tree._starts[index], removed, added);
        ReadOnlySpan<ListValue> pieces = part.Count == 0 ? [] : IsOverfull(part) ? Halves(part) : [part];
        ListValue[] parts = [.. tree._parts.AsSpan(..index), .. pieces, .. tree._parts.AsSpan((index + 1)..)];
        return parts.Length == 0 ? IntList.Empty : Of(parts);
    }

    private static ListValue EditLeaf(ListValue leaf, int position, int removed, ReadOnlySpan<Value> added)
    {
        if (leaf is IntList { Items: var ints } && (added.IsEmpty || (added is [var one] && IntList.Holds(one))))
        {
            ReadOnlySpan<int> middle = added.IsEmpty ? [] : [(int)added[0].Small];
            return new IntList([.. ints.AsSpan(..position), .. middle, .. ints.AsSpan((position + removed)..)]);
        }

        var values = new Value[leaf.Count - removed + added.Length];
        for (int index = 0; index < values.Length; index++)
        {
            values[index] = index < position ? leaf[index]
                : index < position + added.Length ? added[index - position]
                : leaf[index - added.Length + removed];
        }

        return new ValueList(values);
    }

    private static bool IsOverfull(ListValue node) =>
        node is TreeList tree ? tree._parts.Length > MostParts : node.Count > LongestLeaf;

    private static ListValue[] Halves(ListValue node) => node is TreeList { _parts: var parts }
        ? [Of(parts[..(parts.Length / 2)]), Of(parts[(parts.Length / 2)..])]
        : [Leaf(node, 0, node.Count / 2), Leaf(node, node.Count / 2, node.Count - (node.Count / 2))];

    private static ListValue Leaf(ListValue flat, int start, int count) => flat is IntList ints
        ? new IntList(ints.Items[start..(start + count)])
        : new ValueList([.. Enumerable.Range(start, count).Select(position => flat[position])]);

    // The position after the last element belongs to the last part.
    private int PartAt(int position)
    {
        int index = _parts.Length - 1;
        while (_starts[index] > position)
        {
            index--;
        }

        return index;
    }

    private void AddTo(ListBuilder flat)
    {
        foreach (ListValue part in _parts)
        {
            if (part is TreeList tree)
            {
                tree.AddTo(flat);
            }
            else
            {
                flat.AddAll(part);
            }
        }
    }
}
