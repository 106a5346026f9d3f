using HeapLang.Diagnostics;
using HeapLang.Limits;
using HeapLang.Types;

namespace HeapLang.Values;

/// <summary>A function as a value.</summary>
/// <param name="origin">Where it is written.</param>
/// <param name="captured">The values that the local variables which it uses had when it was made.</param>
/// <param name="globals">The globals of the run that made it, since a later script may call it.</param>
internal sealed class Closure(FunctionOrigin origin, Value[] captured, Value[] globals) : Structure
{
    public FunctionOrigin Origin { get; } = origin;

    public Value[] Globals { get; } = globals;

    public override Value Field(int index, Meter meter) => captured[index];

    public override ListValue Canonical(Meter meter) =>
        throw new Problem(Code.BadValue, "functions cannot be compared").Raise();

    public override void Weigh(Census census) => census.AddValues(captured);
}
