using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Escapes;

/// <summary>A function of the script or of the host, as an escape calls it.</summary>
internal sealed class EscapeCallee
{
    private const int StepsPerCall = 4;

    private readonly Implementation _implementation;
    private readonly CallNode _node;

    public EscapeCallee(Signature signature, Implementation implementation, Location place)
    {
        HeapType[] types = [.. signature.Parameters.Select(parameter => parameter.Type)];
        _implementation = implementation;
        _node = new CallNode(
            implementation,
            [.. types.Select(type => new Constant(Value.Nothing, type))],
            [.. types.Select(_ => place)],
            signature.Result,
            place);
        Passed = Array.ConvertAll(types, AsPassed);
        Converters = [.. Passed.Zip(types, (from, to) => Conversion.Find(from, to)!)];
    }

    /// <summary>The type that each argument has when it comes from C#.</summary>
    public HeapType[] Passed { get; }

    /// <summary>From each of those to the type of its parameter.</summary>
    public Converter[] Converters { get; }

    public Value Call(Frame frame, Value[] arguments)
    {
        frame.Tick(StepsPerCall);
        return _implementation(new Call(frame, _node, arguments));
    }

    // C# has a string for a vertex.
    private static HeapType AsPassed(HeapType type) => type switch
    {
        _ when type == HeapType.Vertex => HeapType.Text,
        _ when type == HeapType.Order => new ListType(HeapType.Text),
        ListType list => new ListType(AsPassed(list.Element)),
        PairType pair => PairType.Of(AsPassed(pair.First), AsPassed(pair.Second)),
        RecordType => new RecordType([.. type.Fields.Select(field => field with { Type = AsPassed(field.Type) })]),
        _ => type,
    };
}
