using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Syntax;
using HeapLang.Types;

namespace HeapLang.Checking;

/// <summary>A function value as it is written, `x => e` or a name, ready to be checked at a call.</summary>
/// <param name="syntax">The function.</param>
/// <param name="source">Its script, which may be an earlier one than the call's.</param>
/// <param name="uses">What the names that it takes from around it stand for.</param>
internal sealed class FunctionTemplate(ExpressionSyntax syntax, SourceText source, Symbol[] uses)
    : FunctionOrigin(source[syntax.Span], SizePerLevel + LocalsAmong(uses).Select(SizeOf).DefaultIfEmpty().Max())
{
    // The limit on the size of a type thus bounds how deeply functions keep functions.
    private const int SizePerLevel = 50;

    public ExpressionSyntax Syntax { get; } = syntax;

    public SourceText Source { get; } = source;

    /// <summary>The variables whose values it keeps. Globals never change while it lives, and are not copied.</summary>
    public Variable[] Captured { get; } = [.. LocalsAmong(uses)];

    /// <summary>The scope of its body: just the names that it uses, as they were where it was written.</summary>
    public Scope NewScope()
    {
        var scope = new Scope(null) { IsClosed = true };
        foreach (Symbol symbol in uses)
        {
            scope.Define(symbol is VariableSymbol { Variable: not GlobalVariable and var local }
                ? new VariableSymbol(
                    new CapturedVariable(local.Name, local.Type, Array.IndexOf(Captured, local)), symbol.Place)
                : symbol);
        }

        return scope;
    }

    // A body may be checked several times, and each check must arrive at the same type.
    public override bool Equals(object? obj) => ReferenceEquals(this, obj)
        || (obj is FunctionTemplate other && ReferenceEquals(Syntax, other.Syntax)
            && Captured.Select(kept => kept.Type).SequenceEqual(other.Captured.Select(kept => kept.Type)));

    public override int GetHashCode() => Syntax.Span.GetHashCode();

    private static IEnumerable<Variable> LocalsAmong(Symbol[] symbols) =>
        symbols.OfType<VariableSymbol>().Select(symbol => symbol.Variable).Where(each => each is not GlobalVariable);

    private static int SizeOf(Variable variable) => variable.Type.Size;
}
