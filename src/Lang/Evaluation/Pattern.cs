using HeapLang.Diagnostics;
using HeapLang.Values;

namespace HeapLang.Evaluation;

/// <summary>Gives a value to one variable, or the elements of a list to several.</summary>
internal sealed class Pattern
{
    private readonly Variable? _variable;
    private readonly Pattern[] _parts = [];
    private readonly Location? _location;

    public Pattern(Variable variable) => _variable = variable;

    public Pattern(Pattern[] parts, Location location) => (_parts, _location) = (parts, location);

    /// <summary>The variable that takes the value whole; null where the value is taken apart.</summary>
    public Variable? Whole => _variable;

    public IEnumerable<Variable> Variables =>
        _variable is null ? _parts.SelectMany(part => part.Variables) : [_variable];

    public void Bind(Frame frame, Value value)
    {
        if (_variable is not null)
        {
            _variable.Assign(frame, value);
        }
        else
        {
            Unpack(frame, value.List(frame));
        }
    }

    private void Unpack(Frame frame, ListValue list)
    {
        if (list.Count != _parts.Length)
        {
            throw ValueErrors.WrongLength(_parts.Length, list.Count).Raise(_location);
        }

        for (int position = 0; position < _parts.Length; position++)
        {
            _parts[position].Bind(frame, list[position]);
        }
    }
}
