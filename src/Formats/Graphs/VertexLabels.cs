using System.Text;

namespace HeapLang.Formats;

/// <summary>What the graph readers and writers share about labels.</summary>
internal static class VertexLabels
{
    /// <summary>A label as one word: bare if it is letters, digits and the like, and quoted otherwise.</summary>
    public static string Show(string label) =>
        Words.IsPlain(label) && !IsWholeReal(label) ? label : QuotedText.Write(label);

    /// <summary>Whether a label such as 2.0 needs quotes, to stay apart from 2.</summary>
    public static bool IsWholeReal(string label) => label.Contains('.') && !WholeLabels.Whole(label).IsEmpty;

    /// <summary>
    /// Names the vertices by an attribute, if it gives each a name of its own and ids were not asked for.
    /// </summary>
    public static void Apply(GraphDraft graph, Dictionary<int, string> labels)
    {
        string? attribute = graph.Input.Options.Labels;
        if (attribute == "id" || (attribute is null && labels.Count == 0))
        {
            return;
        }

        if (FromAttribute(labels, graph.VertexCount) is { } names)
        {
            graph.UseNames(names);
            return;
        }

        graph.Input.File.Warn(attribute is null
            ? graph.Input.Error(graph.Offset, "some labels repeat or are missing, so the vertices go by their ids",
                "pass labels: \"id\"")
            : throw UnfitAttribute(graph, attribute));
    }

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
        HashSet<string> spellings = [];
        for (int vertex = 0; !names.IsNumbered && vertex < names.Count; vertex++)
        {
            input.Poll();
            string label = names[vertex];
            if (Ascii.IsValid(label) || (!input.IsGuessed && spellings.Add(Accents.Split(label))))
            {
                continue;
            }

            (string doubt, string hint) = input.IsGuessed
                ? ($"the file is not UTF-8; it was read as Windows-1252, which gives {Wording.Quote(label)}",
                    "name its code page with encoding:, as in encoding: \"windows-1252\"")
                : ($"two vertices look like {Wording.Quote(label)}, and differ only in their Unicode form",
                    "if they are one vertex, spell them alike");
            input.Warn(input.Text.IndexOf(label, StringComparison.Ordinal), doubt, hint);
            return;
        }
    }
}
