using System.Text;

namespace HeapLang.Formats;

/// <summary>What the graph readers and writers share about labels.</summary>
internal static class VertexLabels
{
    /// <summary>A label as one word: bare if it is letters, digits and the like, and quoted otherwise.</summary>
    public static string Show(string label) => Words.IsPlain(label) ? label : QuotedText.Write(label);

    /// <summary>The names that an attribute gives the vertices, or null unless each has one of its own.</summary>
    public static VertexNames? FromAttribute(Dictionary<int, string> values, int vertexCount)
    {
        var names = new VertexNames.Builder();
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            if (!values.TryGetValue(vertex, out string? label) || names.Add(label) != vertex)
            {
                return null;
            }
        }

        return names.Build();
    }

    public static InputException UnfitAttribute(GraphDraft graph, string attribute) => graph.Input.Error(
        graph.Offset, $"the attribute {Wording.Quote(attribute)} does not give each vertex a name of its own",
        "pass labels: \"id\"");

    /// <summary>Warns of labels that may not be spelt as their author meant.</summary>
    public static void CheckSpelling(InputText input, VertexNames names)
    {
        for (int vertex = 0; !names.IsNumbered && vertex < names.Count; vertex++)
        {
            if (!Ascii.IsValid(names[vertex]) && DoubtAbout(names[vertex], input, names) is var (doubt, hint))
            {
                input.Warn(input.Text.IndexOf(names[vertex], StringComparison.Ordinal), doubt, hint);
                return;
            }
        }
    }

    private static (string, string)? DoubtAbout(string label, InputText input, VertexNames names)
    {
        if (input.IsGuessed)
        {
            return (
                $"the file is not UTF-8; it was read as Windows-1252, which gives {Wording.Quote(label)}",
                "name its code page with encoding:, as in encoding: \"windows-1252\"");
        }

        return Cells.Composed(label) is var composed && composed != label && names.IndexOf(composed) >= 0
            ? ($"two vertices look like {Wording.Quote(label)}, with their accents encoded in different ways",
                "if they are one vertex, spell them alike")
            : null;
    }
}
