using HeapLang.Algorithms;

namespace HeapLang.Formats;

/// <summary>
/// PACE's .td. Reading checks the file against its own header; the validator checks it against a graph.
/// </summary>
internal sealed class DecompositionFormat(InputText input)
{
    private const string Example = "\"s td 4 3 5\"";
    private const int BytesPerCharacter = 24;

    private readonly Dictionary<int, int[]> _bags = [];
    private readonly List<(int, int)> _edges = [];
    private readonly LabelComments _labels = new(input);
    private Header? _header;

    public static void Write(LabelledDecomposition named, TextWriter output)
    {
        TreeDecomposition tree = named.Decomposition;
        var numbers = new VertexNumbering(named.Names);
        output.WriteLine($"s td {tree.Bags.Length} {tree.Width + 1} {named.Names.Count}");
        numbers.WriteComments(output, 'c');
        for (int bag = 0; bag < tree.Bags.Length; bag++)
        {
            output.WriteLine($"b {string.Join(' ', tree.Bags[bag].Select(v => numbers[v]).Order().Prepend(bag + 1))}");
        }

        // The format wants the smaller bag of an edge first.
        foreach ((int a, int b) in tree.Edges)
        {
            output.WriteLine($"{Math.Min(a, b) + 1} {Math.Max(a, b) + 1}");
        }
    }

    public LabelledDecomposition Read()
    {
        input.File.Afford((long)input.Text.Length * BytesPerCharacter);
        foreach (ReadOnlySpan<char> line in new Lines(input))
        {
            ReadLine(line);
        }

        Header header = _header ?? throw input.ErrorAtEnd($"the file has no header such as {Example}");
        CheckAgainst(header);
        IEnumerable<IEnumerable<int>> bags = Enumerable.Range(0, header.Bags).Select(bag => _bags[bag]);
        if (_labels.Resolve(header.Vertices) is not var (names, newVertex))
        {
            return new LabelledDecomposition(new TreeDecomposition(bags, _edges), VertexNames.Numbered(header.Vertices));
        }

        VertexLabels.CheckSpelling(input, names);
        bags = bags.Select(bag => bag.Select(vertex => newVertex[vertex]));
        return new LabelledDecomposition(new TreeDecomposition(bags, _edges), names);
    }

    private void ReadLine(ReadOnlySpan<char> line)
    {
        var words = new Words(line);
        ReadOnlySpan<char> first = words.Next();
        if (DimacsFormat.IsComment(line))
        {
            _labels.Read(words.Rest);
        }
        else if (first is "s")
        {
            _header = _header is null ? ReadHeader(line, ref words) : throw input.Error(line, "a second s line");
        }
        else if (_header is null)
        {
            throw input.Error(
                line, $"expected a header such as {Example} before {Wording.Quote(line)}",
                first is "p" ? "this is a graph: read it with read_graph" : null);
        }
        else if (first is "b")
        {
            ReadBag(_header, ref words);
        }
        else
        {
            _edges.Add((input.Index(first, _header.Bags, "a bag"), input.Index(words.Next(), _header.Bags, "a bag")));
            input.ExpectEnd(ref words, "the two ends of an edge");
        }
    }

    private Header ReadHeader(ReadOnlySpan<char> line, ref Words words)
    {
        if (words.Next() is not "td")
        {
            throw input.Error(line, $"this is not the header of a decomposition, such as {Example}");
        }

        var header = new Header(
            input.OffsetOf(line),
            input.Count(words.Next(), InputLimits.Vertices, "bags"),
            input.Count(words.Next(), InputLimits.Vertices, "vertices in the largest bag"),
            input.Count(words.Next(), InputLimits.Vertices, "vertices"));
        input.ExpectEnd(ref words, "the header's three numbers");
        return header;
    }

    private void ReadBag(Header header, ref Words words)
    {
        ReadOnlySpan<char> number = words.Next();
        int bag = input.Index(number, header.Bags, "a bag");
        HashSet<int> vertices = [];
        while (words.Next() is { IsEmpty: false } word)
        {
            input.Poll();
            vertices.Add(input.Index(word, header.Vertices, "a vertex"));
        }

        if (!_bags.TryAdd(bag, [.. vertices]))
        {
            throw input.Error(number, $"bag {bag + 1} is listed twice");
        }
    }

    private void CheckAgainst(Header header)
    {
        if (_bags.Count < header.Bags)
        {
            int missing = Enumerable.Range(0, header.Bags).First(bag => !_bags.ContainsKey(bag));
            throw input.Error(
                header.Offset,
                $"the header promises {DisplayText.Counted(header.Bags, "bag")}, but bag {missing + 1} is missing");
        }

        int largest = _bags.Values.Select(bag => bag.Length).DefaultIfEmpty().Max();
        if (largest != header.LargestBag)
        {
            throw input.Error(
                header.Offset, $"the header gives the largest bag a size of {header.LargestBag}, but it has {largest}",
                header.LargestBag == largest - 1 ? "the header holds the width plus one" : null);
        }
    }

    private sealed record Header(int Offset, int Bags, int LargestBag, int Vertices);
}
