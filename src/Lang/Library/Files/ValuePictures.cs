using System.Numerics;
using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;
using HeapLang.Diagnostics;
using HeapLang.Drawing;
using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Library;

/// <summary>The views that each type of value has, and the picture of each.</summary>
internal readonly ref struct ValuePictures(Call call, WriteRequest request, Easel easel)
{
    private readonly Call _call = call;

    /// <summary>The first is the default. There are none for a type that cannot be drawn.</summary>
    public static string[] ViewsOf(HeapType type) => type.ElementAt(0) switch
    {
        var element when type == HeapType.Heap || element == HeapType.Heap => ["plot", "tree"],
        var element when ValueData.IsNumber(element) => ["plot"],
        { } pair when ValueData.IsNumber(pair.ElementAt(1)) => ["bars"],
        _ when type == HeapType.Dag => ["hasse", "arcs", "obstruction"],
        _ when type == HeapType.Labelling => ["arcs"],
        _ when type == HeapType.Graph => ["graph"],
        _ when type == HeapType.Tree => ["graph", "tree"],
        _ when type == HeapType.Decomposition || type == HeapType.NiceDecomposition => ["tree"],
        _ => [],
    };

    public Picture Choose(FileFormat format)
    {
        Budget budget = easel.Budget;
        return (request.Value.Object, View(format)) switch
        {
            (HeapWitness heap, var view) => OfHeaps([heap], view),
            (ListSource, var view) when request.Element == HeapType.Heap =>
                OfHeaps([.. request.Elements.Select(heap => heap.As<HeapWitness>())], view),
            (ListSource, "plot") => Plot(request.Value.Source, heaps: null),
            (ListSource, _) => Bars(),
            (NamedDag dag, "hasse") => Diagrams.OfDag(dag.Labelled, null, budget),
            (NamedDag dag, var view) => AlongOrder(dag, marksObstruction: view == "obstruction"),
            (LabellingWitness { Labelling: var labelling, Subject: var dag }, _) =>
                new ArcDiagram(dag.Labelled, labelling.Order) { Labelling = labelling.Sequence },
            (NamedGraph graph, _) => Diagrams.OfGraph(graph.Labelled, null),
            (TreeWitness witness, "tree") => Diagrams.OfTree(witness.Listing),
            (TreeWitness { Subject: NamedDag dag } witness, _) => Diagrams.OfDag(dag.Labelled, witness.Tree, budget),
            (TreeWitness witness, _) => Diagrams.OfGraph(((NamedGraph)witness.Subject).Labelled, witness.Tree),
            _ => Diagrams.OfDecomposition(request.Value.As<NamedDecomposition>().Labelled),
        };
    }

    private string View(FileFormat format)
    {
        string[] views = ViewsOf(request.Type);
        bool hasOrder = !_call[WriteRequest.OrderArgument].IsAbsent;
        string view = _call[WriteRequest.ViewArgument] is { IsAbsent: false } asked ? asked.Text
            : hasOrder && views.Contains("arcs") ? "arcs"
            : format == FileFormat.Dot && views is ["plot", "tree"] ? "tree"
            : views[0];
        if (!views.Contains(view))
        {
            throw _call.Blame(WriteRequest.ViewArgument, new Problem(
                Code.BadValue, $"a value of type {request.Type} has no view {Wording.Quote(view)}",
                $"it has {Wording.List([.. views.Select(each => Wording.Quote(each))])}."));
        }

        return !hasOrder || (request.Type == HeapType.Dag && view != "hasse")
            ? view
            : throw _call.Blame(WriteRequest.OrderArgument, new Problem(
                Code.BadValue, "an order is only for the views \"arcs\" and \"obstruction\" of a dag"));
    }

    private Picture OfHeaps(HeapWitness[] witnesses, string view)
    {
        ListValue sequence = witnesses.FirstOrDefault()?.Sequence ?? IntList.Empty;
        Heap[] heaps = [.. witnesses.Select(witness => witness.Heap)];
        var comparer = new ValueComparer(request.Meter);
        bool sharesSequence = Array.TrueForAll(witnesses, witness =>
            witness.Sequence == sequence || comparer.Equals(Value.Of(witness.Sequence), Value.Of(sequence)));
        if (!sharesSequence || heaps.SelectMany(heap => heap.Indices).CountBy(index => index).Any(use => use.Value > 1))
        {
            throw _call.Blame(0, new Problem(
                Code.BadValue, "heaps are drawn together only when they divide one sequence among them"));
        }

        return view == "tree"
            ? Diagrams.OfHeaps(heaps, position => Scalars.Number(sequence[position]))
            : Plot(sequence, heaps);
    }

    private SequencePlot Plot(ListSource source, Heap[]? heaps)
    {
        long length = (long)BigInteger.Min(source.Length(request.Meter), long.MaxValue);
        easel.Require(length, SequencePlot.MostPoints, "elements", "draw a part of it, or write it as CSV");
        ListValue sequence = source.Store(request.Meter);
        double[] values = [.. sequence.Elements(request.Meter).Select(value => value.Real)];
        int[] keys = Sorting.Keys(sequence, request.Meter);
        if (Array.TrueForAll(values, double.IsFinite) && values.Distinct().Count() == keys.Distinct().Count())
        {
            return new SequencePlot(values, heaps, "value");
        }

        int[] distinct = [.. keys.Distinct().Order()];
        return new SequencePlot([.. keys.Select(key => Array.BinarySearch(distinct, key) + 1.0)], heaps, "rank");
    }

    private BarChart Bars()
    {
        List<(string, double)> bars = [];
        foreach (Value element in _call.List(0).Elements(request.Meter))
        {
            if (element.List(request.Meter) is not [var value, { Real: >= 0 and < double.PositiveInfinity } count])
            {
                throw _call.Blame(0, new Problem(
                    Code.BadValue,
                    "a bar chart needs [value, count] pairs, with counts that are finite and not negative"));
            }

            bars.Add((LiteralWriter.Plain(value, request.Element!.ElementAt(0)!, request.Meter), count.Real));
        }

        return new BarChart(bars);
    }

    private ArcDiagram AlongOrder(NamedDag dag, bool marksObstruction)
    {
        const int Argument = WriteRequest.OrderArgument;
        IReadOnlyList<int>? order = _call[Argument].IsAbsent
            ? null
            : Matching.Order(_call[Argument], dag, _call.Node.Places[Argument], request.Meter);
        if (!marksObstruction)
        {
            return new ArcDiagram(dag.Labelled, order ?? dag.Dag.TopologicalOrder);
        }

        Obstruction? obstruction = order is null
            ? PermutationDags.FindObstruction(dag.Dag, _call.Options)
            : PermutationDags.FindObstruction(dag.Dag, [.. order], _call.Options);
        if (obstruction is not null)
        {
            return new ArcDiagram(dag.Labelled, order ?? dag.Dag.TopologicalOrder) { Obstruction = obstruction };
        }

        order ??= PermutationDags.UmbrellaFreeOrder(dag.Dag, _call.Options);
        return new ArcDiagram(dag.Labelled, order!) { Note = "no obstruction: a sequence has this dag along this order" };
    }
}
