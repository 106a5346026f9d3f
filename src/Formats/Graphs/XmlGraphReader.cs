using System.Text.RegularExpressions;
using System.Xml;

namespace HeapLang.Formats;

/// <summary>
/// Reads GraphML and GEXF, which both list nodes and edges, under any namespace prefix or none. Nested graphs are
/// flattened; no DTD is ever read.
/// </summary>
internal sealed partial class XmlGraphReader
{
    private readonly InputText _input;
    private readonly XmlReader _xml;
    private readonly HashSet<string> _labelKeys = [];
    private bool _isGexf;

    private XmlGraphReader(InputText input, XmlReader xml) => (_input, _xml) = (input, xml);

    private int Line => ((IXmlLineInfo)_xml).LineNumber;

    private string? Wanted => _input.Options.Labels ?? (_isGexf ? "label" : null);

    public static List<GraphDraft> Read(InputText input)
    {
        var settings =
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreComments = true };
        try
        {
            using var xml = XmlReader.Create(new StringReader(WithDeclarationFirst(input.Text)), settings);
            return new XmlGraphReader(input, xml).ReadDocument();
        }
        catch (XmlException fault)
        {
            string cause = PlaceSuffix().Replace(fault.Message, "");
            throw input.Error(
                OffsetOfLine(input, fault.LineNumber) + Math.Max(0, fault.LinePosition - 1),
                $"this is not well-formed XML: {Wording.Harmless(cause)}",
                input.Text.Contains("<!ENTITY", StringComparison.Ordinal)
                    ? "entities that a DTD defines are never expanded"
                    : null);
        }
    }

    // XML allows nothing before its declaration, but editors leave blank lines there. They move behind it.
    private static string WithDeclarationFirst(string text) => LateDeclaration().Replace(text, "$2$1", 1);

    private static int OffsetOfLine(InputText input, int line)
    {
        int offset = 0;
        for (; line > 1; line--)
        {
            offset = input.Text.IndexOf('\n', offset) is >= 0 and int end ? end + 1 : offset;
        }

        return offset;
    }

    [GeneratedRegex(@"\.?( Line \d+, position \d+\.)?$")]
    private static partial Regex PlaceSuffix();

    [GeneratedRegex(@"\A(\s+)(<\?xml[^>]*>)")]
    private static partial Regex LateDeclaration();

    private List<GraphDraft> ReadDocument()
    {
        if (_xml.MoveToContent() != XmlNodeType.Element || _xml.LocalName is not ("graphml" or "gexf"))
        {
            throw Error(Line, $"this XML is neither GraphML nor GEXF: it starts with {Wording.Quote(_xml.LocalName)}");
        }

        _isGexf = _xml.LocalName == "gexf";
        List<GraphDraft> graphs = [];
        while (NextElement(depth: -1))
        {
            if (_xml.LocalName == "key" && _xml["attr.name"] is { } name && name == _input.Options.Labels)
            {
                _labelKeys.Add(Required("id"));
            }
            else if (_xml is { LocalName: "graph", Depth: 1 })
            {
                // Finding a line is linear, so only the graphs that a message can name are given their place.
                graphs.Add(ReadGraph(new GraphDraft(_input, graphs.Count < 2 ? OffsetOfLine(_input, Line) : 0)));
            }
        }

        return graphs;
    }

    private GraphDraft ReadGraph(GraphDraft graph)
    {
        bool undirectedByDefault = _isGexf
            ? _xml["defaultedgetype"] != "directed"
            : _xml["edgedefault"] == "undirected";
        string space = _xml.NamespaceURI;
        var nodes = new DeclaredNodes(graph);
        Dictionary<int, string> labels = [];
        (int Vertex, int Depth) node = (-1, 0);
        for (bool isEmpty = _xml.IsEmptyElement; !isEmpty && NextElement(depth: 1);)
        {
            bool isOwn = _xml.NamespaceURI == space || _xml.NamespaceURI.Length == 0;
            switch (isOwn || _xml.LocalName == "NodeLabel" ? _xml.LocalName : null)
            {
                case "node":
                    node = (Declare(nodes), _xml.Depth);
                    Label(labels, node.Vertex, _isGexf && Wanted == "label" ? _xml["label"] : null);
                    break;
                case "edge":
                    graph.IsUndirected |= _xml[_isGexf ? "type" : "directed"] is { } directed
                        ? directed is "false" or "0" or "undirected" or "mutual"
                        : undirectedByDefault;
                    graph.Add(nodes.Mention(Required("source"), Line), nodes.Mention(Required("target"), Line));
                    node.Depth = 0;
                    break;
                case "data" when _xml.Depth == node.Depth + 1 && _labelKeys.Contains(_xml["key"] ?? ""):

                // yEd keeps the label that it shows among the drawing of a node, and may show several.
                case "NodeLabel" when node.Depth > 0 && Wanted == "label" && !labels.ContainsKey(node.Vertex):
                    Label(labels, node.Vertex, !_xml.IsEmptyElement && _xml.Read() ? _xml.Value : null);
                    break;
                case "attribute" when _xml["title"] is { } title && title == Wanted:
                    _labelKeys.Add(Required("id"));
                    break;
                case "attvalue" when node.Depth > 0 && _labelKeys.Contains(_xml["for"] ?? _xml["id"] ?? ""):
                    Label(labels, node.Vertex, _xml["value"]);
                    break;
                case "hyperedge":
                    throw Error(Line, "a hyperedge cannot be part of a graph");
            }
        }

        return Finish(graph, nodes, labels);
    }

    private static void Label(Dictionary<int, string> labels, int vertex, string? label)
    {
        if (label is not null)
        {
            labels[vertex] = label;
        }
    }

    private int Declare(DeclaredNodes nodes) =>
        nodes.Declare(Required("id")) ?? throw Error(Line, $"two nodes have the id {Wording.Quote(Required("id"))}");

    private GraphDraft Finish(GraphDraft graph, DeclaredNodes nodes, Dictionary<int, string> labels)
    {
        if (nodes.FirstUndeclared() is int line)
        {
            throw Error(line, "an end of this edge is the id of no node");
        }

        VertexLabels.Apply(graph, labels);
        return graph;
    }

    // Moves to the next element that lies deeper than the given depth.
    private bool NextElement(int depth)
    {
        while (_xml.Read() && _xml.Depth > depth)
        {
            _input.Poll();
            if (_xml.Depth > InputLimits.Nesting)
            {
                throw _input.OverLimit(OffsetOfLine(_input, Line), InputLimits.Nesting, "levels of nesting");
            }

            if (_xml.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    private string Required(string attribute) =>
        _xml[attribute] ?? throw Error(Line, $"this {_xml.LocalName} has no {attribute}");

    private InputException Error(int line, string message) => _input.Error(OffsetOfLine(_input, line), message);
}
