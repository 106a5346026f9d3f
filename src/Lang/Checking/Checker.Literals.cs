using System.Collections.Immutable;
using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Library;
using HeapLang.Syntax;
using HeapLang.Types;
using HeapLang.Values;

namespace HeapLang.Checking;

// Literals of lists, records, graphs, dags, orders and decompositions.
internal sealed partial class Checker
{
    /// <summary>
    /// A list's elements share a type. Where a pair is expected, or any type (as inside another list), two elements
    /// may differ, so that a printed tally reads back.
    /// </summary>
    private Node CheckList(ListSyntax syntax, HeapType? expected)
    {
        Node[] elements = [.. syntax.Elements.Select(
            (element, position) => CheckValueOrFunction(element, expected?.ElementAt(position) ?? HeapType.Unknown))];
        HeapType common = HeapType.Never;
        int odd = Array.FindIndex(elements, element =>
        {
            HeapType? joined = CommonType.Of(common, element.Type);
            common = joined ?? common;
            return joined is null;
        });

        HeapType? type = (odd < 0, expected, elements) switch
        {
            (_, PairType, [var first, var second]) => PairType.Of(first.Type, second.Type),
            (true, _, _) => new ListType(common),
            _ when IfAllFit(expected?.ElementAt(0), elements) is { } element => new ListType(element),
            (_, { IsWild: true }, [var first, var second]) => PairType.Of(first.Type, second.Type),
            _ => null,
        };
        if (type is null)
        {
            return Report(syntax.Elements[odd].Span, CheckErrors.MixedList(common, elements[odd].Type));
        }

        Node[] converted = [.. elements.Select((element, position) =>
            Convert(element, type.ElementAt(position)!, syntax.Elements[position].Span, "this element"))];
        return converted.All(element => element is Constant)
            ? ConstantList(converted, type)
            : new ListConstructor(converted, type, Locate(syntax.Span));
    }

    private Constant ConstantList(Node[] constants, HeapType type)
    {
        var list = new ListBuilder(_settings.Meter);
        foreach (Node constant in constants)
        {
            list.Add(((Constant)constant).Value);
        }

        return new Constant(Value.Of(list.Build()), type);
    }

    private RecordConstructor CheckRecord(RecordSyntax syntax, HeapType? expected)
    {
        RefuseDuplicates(syntax.Fields.Select(field => field.Name), "field");
        HeapType Wanted(Word name) =>
            expected?.Fields.FirstOrDefault(field => field.Name == name.Text)?.Type ?? HeapType.Unknown;
        Node[] values = [.. syntax.Fields.Select(field => CheckValueOrFunction(field.Value, Wanted(field.Name)))];
        var type =
            new RecordType([.. syntax.Fields.Zip(values, (field, value) => new Field(field.Name.Text, value.Type))]);
        return new RecordConstructor(values, type, Locate(syntax.Span));
    }

    private Constant CheckGraph(GraphSyntax syntax)
    {
        var builder = new VertexNames.Builder();
        List<(int, int)> links = Links(syntax.Chains, vertex => builder.Add(vertex.Text));
        VertexNames names = builder.Build();
        if (!syntax.IsDirected)
        {
            return new Constant(Value.Of(new NamedGraph(new Graph(names.Count, links), names)), HeapType.Graph);
        }

        try
        {
            return new Constant(Value.Of(Matching.Dag(names, links)), HeapType.Dag);
        }
        catch (ProblemException cycle)
        {
            return Report(syntax.Span, cycle.Problem);
        }
    }

    private Constant CheckOrder(OrderSyntax syntax)
    {
        RefuseDuplicates(syntax.Vertices, "vertex");
        return new Constant(
            Value.Of(ListValue.From(syntax.Vertices.Select(vertex => Value.Vertex(vertex.Text)), _settings.Meter)),
            HeapType.Order);
    }

    private Constant CheckDecomposition(DecompositionSyntax syntax)
    {
        RefuseDuplicates(syntax.Bags.Select(bag => bag.Name), "bag");
        var vertices = new VertexNames.Builder();
        var bagBuilder = new VertexNames.Builder();
        var bags = new List<int[]>();
        foreach ((Word name, ImmutableArray<Word> members) in syntax.Bags)
        {
            bagBuilder.Add(name.Text);
            bags.Add([.. members.Select(vertex => vertices.Add(vertex.Text))]);
        }

        VertexNames bagNames = bagBuilder.Build();
        List<(int, int)> edges = Links(syntax.Chains, bag =>
        {
            int index = bagNames.IndexOf(bag.Text);
            if (index < 0)
            {
                Report(bag.Span, CheckErrors.UnknownBag(bag.Text, syntax.Bags.Select(known => known.Name.Text)));
            }

            return index;
        });
        var decomposition =
            new NamedDecomposition(new TreeDecomposition(bags, edges), vertices.Build()) { BagNames = bagNames };
        return new Constant(Value.Of(decomposition), HeapType.Decomposition);
    }

    private static List<(int, int)> Links(ImmutableArray<ImmutableArray<Word>> chains, Func<Word, int> number) =>
        [.. chains.Select(chain => chain.Select(number).ToArray()).SelectMany(chain => chain.Zip(chain.Skip(1)))];
}
