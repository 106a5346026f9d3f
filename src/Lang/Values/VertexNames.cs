using System.Globalization;

namespace HeapLang.Values;

/// <summary>
/// The distinct labels of the vertices 0..n-1. A label that spells a whole number plainly, such as 7 but not 07,
/// is the same vertex as that number.
/// </summary>
internal sealed class VertexNames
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

    public int Count { get; }

    /// <summary>Whether the labels are known to be 1..n, in that order.</summary>
    public bool IsNumbered => _labels is null;

    public string this[int vertex] => _labels?[vertex] ?? (vertex + 1).ToString(CultureInfo.InvariantCulture);

    public static VertexNames Numbered(int count) => new(count, null, null);

    public static bool SpellsNumber(ReadOnlySpan<char> label)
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

    /// <summary>Numbers labels in the order of their first appearance.</summary>
    public sealed class Builder
    {
        private readonly List<string> _labels = [];
        private readonly Dictionary<string, int> _indices = [];

        public int Count => _labels.Count;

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
