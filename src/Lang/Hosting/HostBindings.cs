using System.Runtime.InteropServices;
using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Interop;
using HeapLang.Limits;
using HeapLang.Syntax;
using HeapLang.Syntax.Generated;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Hosting;

/// <summary>
/// Adds the host's variables and functions to those of a session. Its mistakes are ArgumentExceptions.
/// </summary>
internal sealed class HostBindings(Dictionary<string, Binding> bindings, ScriptRunner runner)
{
    // The host's own data is bound only by the machine.
    private readonly Meter _meter = new(SolveOptions.Default);
    private (Type? DotNet, HeapType Script) _lastType = (null, HeapType.Unknown);

    public void SetVariable(string name, object value, Type declared)
    {
        try
        {
            if (_lastType.DotNet != declared)
            {
                _lastType = (declared, new ReflectedShape(declared).ToHeapType());
            }

            _meter.Restart(_meter.Options);
            Bind(name, _lastType.Script, null, new FromDotNet(_meter, []).Convert(value, _lastType.Script));
        }
        catch (Exception unfit) when (unfit is ProblemException or LimitExceededException)
        {
            throw new ArgumentException($"`{name}` cannot be set: {unfit.Message}.", nameof(value));
        }
    }

    public void SetFunction(string name, Delegate function)
    {
        try
        {
            var host = new HostFunction(name, function);
            Bind(name, null, host.Signature, Value.Opaque(new Implementation(host.Invoke)));
        }
        catch (ProblemException unfit)
        {
            throw new ArgumentException($"`{name}` cannot be registered: {unfit.Message}.", nameof(function));
        }
    }

    private void Bind(string name, HeapType? type, Signature? signature, Value value)
    {
        ref Binding binding = ref CollectionsMarshal.GetValueRefOrAddDefault(bindings, name, out bool isKnown);
        if (!isKnown
            && (Scanner.Scan(name) is not [{ Kind: HeapLangLexer.NAME } word] || word.Span.Length != name.Length))
        {
            bindings.Remove(name);
            throw new ArgumentException($"`{name}` is a keyword, or not a name that a script can use.", nameof(name));
        }

        // A compiled script knows its own definition by reference, which is quicker than comparing types.
        bool keepsDefinition =
            isKnown && type is not null && binding.Definition.Type == type && binding.Definition.Place is null;
        binding = new Binding(keepsDefinition ? binding.Definition : new Definition(name, type, signature), value);
        runner.Update(binding);
    }
}
