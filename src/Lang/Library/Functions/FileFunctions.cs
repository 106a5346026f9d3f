using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Limits;
using HeapLang.Values;

namespace HeapLang.Library;

internal static class FileFunctions
{
    private const string Formats = "The extension or the content picks the format unless `format:` does, "
        + "and \"-\" is standard input.";

    private const string Sheet = "sheet?: S";

    private static readonly string[] TableOptions =
        ["format?: Text", "encoding?: Text", "skip?: Int", "header?: Bool", "separator?: Text"];

    private static readonly string[] NumberOptions =
        [.. TableOptions, "footer?: Bool", "decimal?: Text", "thousands?: Text", "missing?: Text", Sheet];

    private static readonly string[] GraphOptions =
        [.. TableOptions, "labels?: Text", "columns?: C", "footer?: Bool", Sheet];

    public static readonly Function[] All =
    [
        new("read_sequence",
            "The numbers in a plain file, a column of a table or a workbook, a JSON array, an OEIS b-file, "
            + $"or a list that another program printed. `sheet:` is a name or a number. {Formats}",
            new("write([3, 1, 2], \"sizes.csv\")\nread_sequence(\"sizes.csv\", column: \"value\")", "[3, 1, 2]"),
            Reader("[Number]", ["column?: Text", .. NumberOptions], ReadSequence),
            Reader("[Number]", ["column: Int", .. NumberOptions], ReadSequence)),
        new("read_sequences",
            "The sequences in a file, one to a line. They are read lazily.",
            new("write([[3, 1, 2], [2, 1]], \"two.txt\")\n[lhs xs for xs in read_sequences(\"two.txt\")]", "[2, 1]"),
            Reader("[[Number]]", [.. TableOptions, "decimal?: Text", "missing?: Text", Sheet], Lazily((file, meter) =>
                new SequenceLines(file).Read().Select(numbers => Value.Of(ToList(numbers, meter)))))),
        new("read_graph",
            "The graph in a file: an edge list, a table, an adjacency matrix or list, PACE, DIMACS, METIS, Pajek, "
            + "graph6, DOT, GraphML, GEXF, GML, Matrix Market, JSON and more. `columns:` gives the two ends, by name "
            + $"or by number. {Formats}",
            new("write(graph { a -- b; c }, \"g.dot\")\nread_graph(\"g.dot\")", "graph { a -- b; c }"),
            Reader("Graph", GraphOptions, Whole(file => new NamedGraph(GraphFiles.ReadGraph(file))))),
        new("read_graphs",
            "All the graphs in a file. Those in graph6, sparse6 and digraph6 are read lazily.",
            new("write([grid(2, 2), grid(3, 3)], \"two.g6\")\n[treewidth g for g in read_graphs(\"two.g6\")]",
                "[2, 3]"),
            Reader("[Graph]", GraphOptions, Lazily((file, _) =>
                GraphFiles.ReadGraphs(file).Select(graph => Value.Of(new NamedGraph(graph)))))),
        new("read_dag",
            "The dag in a file, in the formats of `read_graph`. Each pair is an arc from child to parent.",
            new("write(\"b a\", \"arcs.txt\")\nread_dag(\"arcs.txt\")", "dag { b -> a }"),
            Reader("Dag", GraphOptions, Whole(file => new NamedDag(GraphFiles.ReadDag(file))))),
        new("read_decomposition",
            "The tree decomposition in a PACE .td file, or in JSON.",
            new("write(decompose(grid(2, 2)), \"t.td\")\nread_decomposition(\"t.td\").width", "2"),
            Reader("Decomposition", TableOptions[..3],
                Whole(file => new NamedDecomposition(GraphFiles.ReadDecomposition(file))))),
    ];

    private static Overload Reader(string result, string[] options, Func<FileSource, Meter, Value> read)
    {
        string[] parameters = ["path: Text", .. options];
        string[] names = [.. parameters.Select(parameter => parameter.Split('?', ':')[0])];
        return new Overload(
            $"({string.Join(", ", parameters)}) -> {result}",
            call => read(new FileSource(call, new ReadArguments(call, names).Options()), call.Frame),
            Effects.Ordered);
    }

    private static Func<FileSource, Meter, Value> Whole(Func<InputFile, Structure> read) => (source, meter) =>
    {
        using InputFile file = source.Open(meter);
        return Value.Of(read(file));
    };

    private static Func<FileSource, Meter, Value> Lazily(Func<InputFile, Meter, IEnumerable<Value>> read) =>
        (source, _) => Value.Of(new FileList(source, read));

    private static Value ReadSequence(FileSource source, Meter meter)
    {
        using InputFile file = source.Open(meter);
        return Value.Of(ToList(SequenceFiles.Read(file), meter));
    }

    private static ListValue ToList(NumberList numbers, Meter meter)
    {
        meter.Reserve(numbers.Count, sizeof(double));
        if (numbers is { Large.Count: 0, IsWhole: false })
        {
            return new RealList(numbers.Reals.ToArray());
        }

        if (numbers.Large.Count == 0 && numbers.TryNarrow() is { } small)
        {
            return new IntList(small);
        }

        Value At(int position) => numbers.Large.TryGetValue(position, out var large) ? Value.Of(large)
            : numbers.IsWhole ? Value.Of(numbers.Wholes[position])
            : Value.Of(numbers.Reals[position]);
        return ListValue.From(Enumerable.Range(0, numbers.Count).Select(At), meter);
    }
}
