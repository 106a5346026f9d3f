using HeapLang.Evaluation;

namespace HeapLang.Checking;

/// <summary>
/// The uses of names, in the order in which they are checked. The uses in an expression are thus a stretch between two
/// marks. It tells what a function value must keep, and what a value depends on.
/// </summary>
internal sealed class UseLog
{
    // A mark is an entry too, so that no two are equal.
    private readonly List<Symbol?> _uses = [];
    private readonly Dictionary<Variable, int> _lastUses = [];
    private readonly Dictionary<Variable, (int Start, int End)> _definitions = [];

    public int Mark()
    {
        _uses.Add(null);
        return _uses.Count;
    }

    public void Note(Symbol symbol)
    {
        _uses.Add(symbol);
        if (symbol is VariableSymbol { Variable: var variable })
        {
            _lastUses[variable] = _uses.Count;
        }
    }

    /// <summary>Notes that some variables get their values from all that has been used since a mark.</summary>
    public void Derive(IEnumerable<Variable> variables, int start)
    {
        foreach (Variable variable in variables)
        {
            _definitions[variable] = (start, _uses.Count);
        }
    }

    public Symbol[] Since(int start) => [.. _uses[start..].OfType<Symbol>()];

    public bool IsUsed(Variable variable, int since = 0) => _lastUses.GetValueOrDefault(variable) > since;

    /// <summary>Whether a stretch uses one of some variables, if only through definitions since a mark.</summary>
    public bool DependsOn(int start, int end, Variable[] variables, int since)
    {
        var stretches = new Stack<(int Start, int End)>([(start, end)]);
        var seen = new HashSet<Variable>();
        while (stretches.TryPop(out var stretch))
        {
            foreach (VariableSymbol use in _uses[stretch.Start..stretch.End].OfType<VariableSymbol>())
            {
                if (variables.Contains(use.Variable))
                {
                    return true;
                }

                if (seen.Add(use.Variable) && _definitions.TryGetValue(use.Variable, out var next)
                    && next.Start >= since)
                {
                    stretches.Push(next);
                }
            }
        }

        return false;
    }
}
