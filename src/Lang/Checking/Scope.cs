using HeapLang.Diagnostics;
using HeapLang.Escapes;
using HeapLang.Evaluation;

namespace HeapLang.Checking;

/// <summary>What a name stands for. Its place is where a script defined it, if one did.</summary>
internal abstract class Symbol(string name, Location? place)
{
    public string Name { get; } = name;

    public Location? Place { get; } = place;

    /// <summary>How an escape declares it; null if C# has no type for it.</summary>
    public EscapeVariable? ForEscape() => this is FunctionSymbol function
        ? EscapeVariable.Of(Name, function.Signature)
        : EscapeVariable.Of(Name, ((VariableSymbol)this).Variable.Type);
}

internal sealed class VariableSymbol(Variable variable, Location? place) : Symbol(variable.Name, place)
{
    public Variable Variable { get; } = variable;
}

/// <summary>A function of this script, of an earlier one, or of the host.</summary>
internal sealed class FunctionSymbol(string name, Location? place, Signature signature, Implementation implementation)
    : Symbol(name, place)
{
    /// <summary>Provisional while the bodies of a recursive group are being checked.</summary>
    public Signature Signature { get; set; } = signature;

    public Implementation Implementation { get; } = implementation;

    /// <summary>Its code, if this script defines it.</summary>
    public ScriptFunction? Code { get; init; }

    /// <summary>Whether a call has relied on the signature as it is now.</summary>
    public bool IsReliedOn { get; set; }
}

/// <summary>The names of one block. A later definition hides an earlier one.</summary>
internal sealed class Scope(Scope? outer)
{
    private readonly Dictionary<string, Symbol> _symbols = [];

    public Scope? Outer { get; } = outer;

    /// <summary>Whether it is in a function value, which does not see what the engine has been given since.</summary>
    public bool IsClosed { get; init; } = outer?.IsClosed ?? false;

    public IEnumerable<Symbol> Own => _symbols.Values;

    /// <summary>The symbols of this and the outer scopes, hidden ones too, innermost first.</summary>
    public IEnumerable<Symbol> All => Own.Concat(Outer?.All ?? []);

    public void Define(Symbol symbol) => _symbols[symbol.Name] = symbol;

    public Symbol? Find(string name)
    {
        for (Scope? scope = this; scope is not null; scope = scope.Outer)
        {
            if (scope._symbols.TryGetValue(name, out Symbol? found))
            {
                return found;
            }
        }

        return null;
    }
}
