using System.Runtime.CompilerServices;
using HeapLang.Evaluation;
using HeapLang.Interop;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Escapes;

/// <summary>
/// Holds one variable where the code of an escape reads it. A number, or a list of plain numbers, has a field of its
/// own type, so that passing it copies, boxes and allocates nothing.
/// </summary>
internal sealed class Slot(EscapeInput input, EscapeVariable variable, Lazy<Exporter> exporter)
{
#pragma warning disable CA1051 // The compiled code reads these fields by their names.
    public int Int;
    public double Real;
    public bool Truth;
    public HeapNumberList<int>? Ints;
    public HeapNumberList<double>? Reals;
    public object? Item;
#pragma warning restore CA1051

    private readonly Kind _kind = KindOf(variable);

    // Whether the list in Ints or Reals is this slot's own, and so may be pointed at the next array.
    private bool _ownsList;

    /// <summary>The names are those of the fields.</summary>
    public enum Kind
    {
        Int,
        Real,
        Truth,
        Ints,
        Reals,
        Item,
    }

    public static Kind KindOf(EscapeVariable variable) => (variable.Type, variable.Width) switch
    {
        var (type, width) when type == HeapType.Int && width == IntWidth.Int => Kind.Int,
        var (type, _) when type == HeapType.Real => Kind.Real,
        var (type, _) when type == HeapType.Bool => Kind.Truth,
        (ListType list, IntWidth.Int) when list.Element == HeapType.Int => Kind.Ints,
        (ListType list, _) when list.Element == HeapType.Real || list.Element == HeapType.Number => Kind.Reals,
        _ => Kind.Item,
    };

    /// <summary>False if an Int in the value is too wide for this slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFill(Value value, Frame frame)
    {
        switch (_kind)
        {
            case Kind.Ints when _ownsList && value.Object is IntList list:
                HeapList<int>.Show(Ints!, list.Items);
                return true;
            case Kind.Int when IntList.Holds(value):
                Int = (int)value.Small;
                return true;
            default:
                return TryFillOther(value, frame);
        }
    }

    private bool TryFillOther(Value value, Frame frame)
    {
        switch (_kind, value.Object)
        {
            case (Kind.Real, _):
                Real = value.Real;
                return true;
            case (Kind.Truth, _):
                Truth = value.Bool;
                return true;
            case (Kind.Reals, RealList list) when _ownsList:
                HeapList<double>.Show(Reals!, list.Items);
                return true;
            case (Kind.Reals, RealList list):
                (Reals, _ownsList) = (new(list.Items), true);
                return true;
            case (Kind.Ints, IntList list):
                (Ints, _ownsList) = (new(list.Items), true);
                return true;
        }

        if (input.WidthOf(value, frame) > variable.Width)
        {
            return false;
        }

        (Item, _ownsList) = (input.Export(value, exporter.Value, frame), false);
        (Int, Ints, Reals) = (Item as int? ?? 0, Item as HeapNumberList<int>, Item as HeapNumberList<double>);
        return true;
    }
}
