namespace HeapLang.Types;

/// <summary>The types that the stand-ins of a signature, such as T, have in one call.</summary>
internal sealed class TypeBindings
{
    private readonly Dictionary<HeapType, HeapType> _bound = [];

    public void Infer(HeapType parameter, HeapType? argument)
    {
        switch (parameter, argument)
        {
            case (ListType list, not null):
                Infer(list.Element, CommonType.OfElements(argument));
                break;
            case (PairType pair, _):
                Infer(pair.First, argument?.ElementAt(0));
                Infer(pair.Second, argument?.ElementAt(1));
                break;
            case (ArrowType wanted, ArrowType given):
                Infer(wanted.Result, given.Result);
                break;
            case (TypeVariable variable, not null)
                when !variable.IsNumericOnly || argument.IsNumeric || argument == HeapType.Unknown:
                _bound[variable] = _bound.TryGetValue(variable, out HeapType? earlier)
                    ? CommonType.Of(earlier, argument) ?? earlier
                    : argument;
                break;
        }
    }

    public HeapType Substitute(HeapType type) => type switch
    {
        TypeVariable variable =>
            _bound.GetValueOrDefault(variable, variable.IsNumericOnly ? HeapType.Int : HeapType.Never),
        ListType list => new ListType(Substitute(list.Element)),
        PairType pair => PairType.Of(Substitute(pair.First), Substitute(pair.Second)),
        RecordType => new RecordType([.. type.Fields.Select(field => field with { Type = Substitute(field.Type) })]),
        ArrowType arrow => new ArrowType([.. arrow.Parameters.Select(Substitute)], Substitute(arrow.Result)),
        _ => type,
    };
}
