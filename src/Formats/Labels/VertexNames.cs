using System.Globalization;

namespace HeapLang.Formats;

/// <summary>
/// The distinct labels of the vertices 0..n-1. A label that spells a whole number plainly, such as 7 but not 07,
/// is the same vertex as that number.
/// </summary>
public sealed class VertexNames
{
    // A longer label stays a text, since reading it as a number would take long and could not be interrupted.
    private const int MostDigits = 1000;

    // Both are null for the labels 1..n, which need no storage.
    private readonly List<string>? _labels;
    private readonly Dictionary<string, int>? _indices;

    private VertexNames(int count, List<string>? labels, Dictionary<string, int>? indices)
    {
        Count = count;
        _labels = labels;
        _indices = indices;
    }

    /// <summary>The number of vertices.</summary>
    public int Count { get; }

    /// <summary>Whether the labels are known to be 1..n, in that order.</summary>
    internal bool IsNumbered => _labels is null;

    /// <summary>The label of a vertex.</summary>
    public string this[int vertex] => (uint)vertex < (uint)Count
        ? _labels?[vertex] ?? (vertex + 1).ToString(CultureInfo.InvariantCulture)
        : throw new ArgumentOutOfRangeException(nameof(vertex));

    /// <summary>The labels 1..n.</summary>
    public static VertexNames Numbered(int count) =>
        count >= 0 ? new(count, null, null) : throw new ArgumentOutOfRangeException(nameof(count));

    /// <summary>These labels, of which no two may be equal.</summary>
    public static VertexNames Of(IEnumerable<string> labels)
    {
        var names = new Builder();
        foreach ((int vertex, string label) in labels.Index())
        {
            if (names.Add(label) != vertex)
            {
                throw new ArgumentException($"Two vertices have the label {Wording.Quote(label)}.", nameof(labels));
            }
        }

        return names.Build();
    }

    internal static bool SpellsNumber(ReadOnlySpan<char> label)
    {
        ReadOnlySpan<char> digits = label.StartsWith('-') ? label[1..] : label;
        return label is "0" || (digits is [not '0', ..] and { Length: <= MostDigits }
            && !digits.ContainsAnyExceptInRange('0', '9'));
    }

    /// <summary>The vertex with this label, or -1.</summary>
    public int IndexOf(string label)
    {
        if (_indices is not null)
        {
            return _indices.GetValueOrDefault(label, -1);
        }

        return SpellsNumber(label) && int.TryParse(label, CultureInfo.InvariantCulture, out int number)
            && number >= 1 && number <= Count ? number - 1 : -1;
    }

    /// <summary>These labels, once it is seen that there is one for each vertex.</summary>
    internal VertexNames ForAll(int vertexCount) => vertexCount == Count
        ? this
        : throw new ArgumentException($"There are {Count} labels for {vertexCount} vertices.");

    /// <summary>Numbers labels in the order of their first appearance.</summary>
    internal sealed class Builder
    {
        private readonly List<string> _labels = [];
        private readonly Dictionary<string, int> _indices = [];

        public int Count => _labels.Count;

        public string this[int vertex] => _labels[vertex];

        /// <summary>The vertex with this label, which is added if it is new.</summary>
        public int Add(ReadOnlySpan<char> label) =>
            _indices.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(label, out int vertex)
                ? vertex
                : Add(label.ToString());

        /// <inheritdoc cref="Add(ReadOnlySpan{char})"/>
        public int Add(string label)
        {
            if (!_indices.TryAdd(label, _labels.Count))
            {
                return _indices[label];
            }

            _labels.Add(label);
            return _labels.Count - 1;
        }

        /// <summary>Hands the labels over; the builder must not be used again.</summary>
        public VertexNames Build() => new(_labels.Count, _labels, _indices);
    }
}
