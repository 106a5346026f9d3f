using HeapLang.Evaluation;
using HeapLang.Syntax;
using HeapLang.Types;

namespace HeapLang.Checking;

// Defining names, and finding what they stand for.
internal sealed partial class Checker
{
    private readonly HashSet<string> _definedNames = [];
    private readonly UseLog _uses = new();

    /// <summary>A local that no name refers to.</summary>
    private LocalVariable NewLocal(string description, HeapType type) => new(description, type, _localCount++);

    private Variable Declare(Word name, HeapType type, bool isGlobal)
    {
        Variable variable = isGlobal ? new GlobalVariable(name.Text, type, _globalCount++) : NewLocal(name.Text, type);
        Define(name, new VariableSymbol(variable, Locate(name.Span)));
        return variable;
    }

    private void Define(Word name, Symbol symbol)
    {
        _scope.Define(symbol);
        _definedNames.Add(name.Text);
        _settings.Recorder?.NoteDefinition(_source, name, _scope);
    }

    /// <summary>The script's or the engine's symbol of this name. Built-in functions come after both.</summary>
    private Symbol? Find(string name)
    {
        Symbol? symbol = _scope.Find(name) ?? (_scope.IsClosed ? null : TakeFromEngine(name));
        if (symbol is not null)
        {
            _uses.Note(symbol);
        }

        return symbol;
    }

    private Symbol? TakeFromEngine(string name)
    {
        if (!_settings.Known.TryGetValue(name, out Binding known))
        {
            return null;
        }

        // The value is read from a global that each run fills, so that any engine can run the program.
        (Definition definition, int slot) = (known.Definition, _globalCount++);
        _needs.Add(new Need(definition, slot));
        _engineScope.Define(definition.Signature is { } signature
            ? new FunctionSymbol(
                name, definition.Place, signature, call => call.Frame.Globals[slot].As<Implementation>()(call))
            : new VariableSymbol(new GlobalVariable(name, definition.Type!, slot), definition.Place));
        return _engineScope.Find(name);
    }

    private Constant ReportUnknownName(Word name, bool isCalled = false)
    {
        IEnumerable<string> own = _scope.All.Select(symbol => symbol.Name).Concat(_settings.Known.Keys);

        // An error that will not be shown is not worth the search for a hint.
        string? hint = _diagnostics.Count >= MostDiagnostics ? null : NameHints.For(name.Text, own, isCalled);
        hint ??= isCalled && _isOnTrial ? "a function that calls itself must be defined with `fn`." : null;
        return _hasLostNames ? Constant.Broken : Report(name.Span, CheckErrors.UnknownName(name.Text, hint));
    }

    private bool IsDefinedSomewhere(string name) => _definedNames.Contains(name) || _settings.Known.ContainsKey(name);
}
