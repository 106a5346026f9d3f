using System.Runtime.CompilerServices;
using HeapLang.Evaluation;
using HeapLang.Interop;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Escapes;

/// <summary>
/// Feeds one variable, or one function, to an escape. A large value is measured and converted once, so that an escape
/// in a loop costs what its code does.
/// </summary>
internal sealed class EscapeInput(EscapeVariable variable)
{
    private const int ShortestWorthKeeping = 16;

    private readonly ConditionalWeakTable<object, Prepared> _prepared = [];

    public Variable? Source { get; init; }

    public EscapeCallee? Callee { get; init; }

    public bool HasInts => variable.HasInts;

    public IntWidth WidthOf(Value value, Meter meter) => Find(value, meter)?.Width ?? variable.WidthOf(value, meter);

    public object? Export(Value value, Exporter exporter, Meter meter)
    {
        if (Find(value, meter) is not { } prepared)
        {
            return exporter(value, meter);
        }

        Converted? last = prepared.Last;
        if (last?.Exporter != exporter)
        {
            last = prepared.Last = new Converted(exporter, exporter(value, meter));
        }

        return last.Item;
    }

    private Prepared? Find(Value value, Meter meter) =>
        value.Object is not IntList { IsView: true }
            and (RecordValue or LazyList or ValueList or ListValue { Count: >= ShortestWorthKeeping })
            ? _prepared.GetOrAdd(
                value.Object,
                static (_, given) => new(given.Variable.WidthOf(given.Value, given.Meter)),
                (Variable: variable, Value: value, Meter: meter))
            : null;

    private sealed record Converted(Exporter Exporter, object? Item);

    private sealed class Prepared(IntWidth width)
    {
        public IntWidth Width { get; } = width;

        public Converted? Last { get; set; }
    }
}
