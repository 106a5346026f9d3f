using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>
/// One call of a function, as its body sees it. Arguments are counted from 0, in the signature's order.
/// </summary>
internal readonly ref struct Call(Frame frame, CallNode node, ReadOnlySpan<Value> values)
{
    public Frame Frame { get; } = frame;

    public CallNode Node { get; } = node;

    public ReadOnlySpan<Value> Values { get; } = values;

    public SolveOptions Options => Frame.Options;

    public Value this[int index] => Values[index];

    public HeapType TypeOf(int index) => Node.Arguments[index].Type;

    /// <summary>A list argument, stored. A pass over it is paid for.</summary>
    public ListValue List(int index)
    {
        ListValue list = this[index].List(Frame);
        Frame.Tick(list.Count);
        return list is TreeList ? list.Flat(Frame) : list;
    }

    /// <summary>A sequence argument, as ints in the same relative order.</summary>
    public int[] Keys(int index) => Sorting.Keys(List(index), Frame);

    /// <summary>An Int argument that must lie in a range.</summary>
    public int Int(int index, string what, int least = 0, int most = int.MaxValue) =>
        (int)Long(index, what, least, most);

    /// <inheritdoc cref="Int"/>
    public long Long(int index, string what, long least = 0, long most = long.MaxValue) =>
        this[index] is { IsSmall: true } number && number.Small >= least && number.Small <= most
            ? number.Small
            : throw Blame(index, ValueErrors.OutOfRange(what, this[index], least, most));

    /// <summary>A number that must lie from 0 to 1.</summary>
    public double Proportion(int index, string what) => this[index].Real is >= 0 and <= 1 and var share
        ? share
        : throw Blame(index, ValueErrors.OutOfRange(what, this[index], 0, 1));

    /// <summary>The exception for a problem with one argument.</summary>
    public ProblemException Blame(int index, Problem problem) => problem.Raise(Node.Places[index]);

    public void Warn(Problem problem) => Frame.Context.Output.Warn(problem.AsWarning().At(Node.Location));
}
