using HeapLang.Limits;
using HeapLang.Tool.Terminal;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Tool.Interactive;

/// <summary>Shows the values of inputs on a terminal. What `print` is given is still written in full.</summary>
internal sealed class PersonOutput(Streams streams) : CommandOutput(streams, asJson: false)
{
    private readonly bool _usesColour = streams.UsesColour;

    public override void Show(Value value, HeapType type, Meter meter)
    {
        var display = new ValueDisplay(meter, SystemTerminal.Window.Columns, _usesColour);
        WriteLine(string.Join('\n', display.Lines(value, type)));
    }
}
