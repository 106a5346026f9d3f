using System.Diagnostics.CodeAnalysis;

namespace HeapLang.Algorithms;

/// <summary>An alphabet size: a labelling that attains it, or the reason why it is infinite.</summary>
public sealed class AlphabetResult
{
    internal AlphabetResult(Labelling labelling) => Labelling = labelling;

    internal AlphabetResult(Obstruction obstruction) => Obstruction = obstruction;

    /// <summary>Whether any sequence fits.</summary>
    [MemberNotNullWhen(true, nameof(Labelling))]
    [MemberNotNullWhen(false, nameof(Obstruction))]
    public bool IsFinite => Labelling is not null;

    /// <summary>A labelling with the fewest values, when the size is finite.</summary>
    public Labelling? Labelling { get; }

    /// <summary>Why no sequence fits, when the size is infinite.</summary>
    public Obstruction? Obstruction { get; }
}
