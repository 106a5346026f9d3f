using System.Globalization;

namespace HeapLang.Sweeps;

/// <summary>
/// One of several shares of a sweep, counted from 0. Chunks are dealt round in turn, since neighbouring ones tend to
/// cost alike.
/// </summary>
internal readonly record struct Shard(int Index, int Count)
{
    public static Shard Whole => new(0, 1);

    /// <summary>Reads "I/N"; null if that is not what the text is, or I is not below N.</summary>
    public static Shard? Parse(string text) => text.Split('/') is [var first, var second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int index)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
        && index < count
            ? new Shard(index, count)
            : null;

    public bool Owns(int chunk) => chunk % Count == Index;

    public override string ToString() => FormattableString.Invariant($"{Index}/{Count}");
}
