using System.Text.Json.Nodes;
using HeapLang.Tool.Terminal;

namespace HeapLang.Kernel;

/// <summary>The REPL's progress line, as one output that is updated in place and emptied at the end.</summary>
internal sealed class CellProgress(CellOutput output, TextWriter errors) : ProgressLine(errors)
{
    private string? _id;
    private string _shown = "";

    protected override void Show(string text)
    {
        if (text != _shown)
        {
            output.Publish(_id is null ? "display_data" : "update_display_data", new JsonObject
            {
                ["data"] = new JsonObject { ["text/plain"] = _shown = text },
                ["metadata"] = new JsonObject(),
                ["transient"] = new JsonObject { ["display_id"] = _id ??= Guid.NewGuid().ToString() },
            });
        }
    }

    protected override void End()
    {
        Show("");
        _id = null;
    }
}
