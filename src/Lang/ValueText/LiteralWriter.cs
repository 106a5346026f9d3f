using System.Text;
using HeapLang.Formats;
using HeapLang.Limits;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.ValueText;

/// <summary>
/// Writes a value as the literal that gives it, or as a record of its fields where its type has none.
/// </summary>
internal sealed class LiteralWriter
{
    private readonly StringBuilder _text = new();
    private readonly Meter _meter;
    private readonly int _room;

    private LiteralWriter(Meter meter, int room) => (_meter, _room) = (meter, room);

    /// <summary>
    /// The literal. Once it has about <paramref name="room"/> characters, the rest is left out and marked so.
    /// </summary>
    public static string Write(Value value, HeapType type, Meter meter, int room = int.MaxValue)
    {
        var writer = new LiteralWriter(meter, room);
        writer.Append(value, type);
        meter.Reserve(writer._text.Length, sizeof(char));
        return writer._text.ToString();
    }

    /// <summary>
    /// As a value appears inside a text or from `print`: a text or a label as it is, all else as a literal.
    /// </summary>
    public static string Plain(Value value, HeapType type, Meter meter)
    {
        string? text = value.IsSmall && type == HeapType.Int ? Scalars.Number(value) : value.Object as string;
        if (text is null)
        {
            return Write(value, type, meter);
        }

        meter.Reserve(text.Length, sizeof(char));
        return text;
    }

    /// <summary>A label as it stands in a graph literal: bare if it is a name or a number, else quoted.</summary>
    public static string Label(string label) =>
        VertexNames.SpellsNumber(label) || Scanner.IsPlainName(label) ? label : Scalars.Quoted(label);

    private void Append(string part)
    {
        _meter.Reserve(
            _text.Length + (double)part.Length >= int.MaxValue / 2 ? int.MaxValue : part.Length + 8, sizeof(char));
        bool isCut = _room < int.MaxValue && part.Length > _room;
        _text.Append(isCut ? DisplayText.Brief(part, _room) : part);
    }

    private void Append(Value value, HeapType type)
    {
        switch (value.Object)
        {
            case ListSource list when type == HeapType.Order:
                Append("order ");
                Braced(list.Elements(_meter), ", ", vertex => Append(Label(vertex.Label)));
                break;
            case ListSource list:
                Append("[");
                Join(
                    list.Elements(_meter).Index(),
                    ", ",
                    element => Append(element.Item, type.ElementAt(element.Index)!));
                Append("]");
                break;
            case NamedNetwork network:
                AppendNetwork(network);
                break;
            case NamedDecomposition decomposition:
                AppendDecomposition(decomposition);
                break;
            case Closure function:
                Append($"{function.Origin}");
                break;
            case Structure structure:
                Braced(type.Fields.Index(), ", ", field =>
                {
                    Append($"{field.Item.Name}: ");
                    Append(structure.Field(field.Index, _meter), field.Item.Type);
                });
                break;
            default:
                Append(value.Object is string text ? Scalars.Quoted(text)
                    : type == HeapType.Bool ? (value.Bool ? "true" : "false")
                    : type == HeapType.Duration ? Durations.Format(value.Duration)
                    : Scalars.Number(value));
                break;
        }
    }

    private void AppendNetwork(NamedNetwork network)
    {
        (string keyword, string link) = network is NamedDag ? ("dag ", " -> ") : ("graph ", " -- ");
        bool[] isLinked = new bool[_meter.Reserve(network.Names.Count, sizeof(bool))];
        IEnumerable<string> links = network.Links.Select(pair =>
        {
            isLinked[pair.Item1] = isLinked[pair.Item2] = true;
            return Label(network.Names, pair.Item1) + link + Label(network.Names, pair.Item2);
        });
        IEnumerable<int> isolated = Enumerable.Range(0, isLinked.Length).Where(vertex => !isLinked[vertex]);
        Append(keyword);
        Braced(links.Concat(isolated.Select(vertex => Label(network.Names, vertex))), "; ", Append);
    }

    private void AppendDecomposition(NamedDecomposition named)
    {
        IEnumerable<Action> bags = named.Decomposition.Bags.Select((bag, index) => (Action)(() =>
        {
            Append($"{Label(named.BagNames, index)}: ");
            Braced(bag, ", ", vertex => Append(Label(named.Names, vertex)));
        }));
        IEnumerable<Action> edges = named.Decomposition.Edges.Select(edge => (Action)(() =>
            Append($"{Label(named.BagNames, edge.A)} -- {Label(named.BagNames, edge.B)}")));
        Append("decomposition ");
        Braced(bags.Concat(edges), "; ", append => append());
    }

    private static string Label(VertexNames names, int vertex) => Label(names[vertex]);

    private void Braced<T>(IEnumerable<T> items, string separator, Action<T> append)
    {
        Append("{ ");
        Append(Join(items, separator, append) ? " }" : "}");
    }

    private bool Join<T>(IEnumerable<T> items, string separator, Action<T> append)
    {
        bool hasAny = false;
        foreach (T item in items)
        {
            Append(hasAny ? separator : "");
            hasAny = true;
            if (_text.Length >= _room)
            {
                Append("…");
                break;
            }

            append(item);
        }

        return hasAny;
    }
}
