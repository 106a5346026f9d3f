using System.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Types;

namespace HeapLang.Library;

/// <summary>A script and the output that it gives. It is shown as help, and run as a test.</summary>
internal sealed record Example(string Script, string Output);

/// <summary>
/// A built-in function, declared once. The checker, the evaluator, help, completion and the reference page all read
/// this declaration.
/// </summary>
internal sealed class Function(string name, string summary, Example example, params Overload[] overloads)
{
    public string Name { get; } = name;

    public string Summary { get; } = summary;

    public Example Example { get; } = example;

    /// <summary>
    /// The first that fits the arguments as they are is chosen, or else the first that fits them converted.
    /// </summary>
    public Overload[] Overloads { get; } = overloads;

    /// <summary>For a function that takes a comprehension lazily: its accumulator for elements of a type.</summary>
    public Func<HeapType, Frame, Accumulator>? Reducer { get; init; }

    /// <summary>Whether its reducer never looks at the elements that it is given.</summary>
    public bool OnlyCounts { get; init; }
}

/// <summary>Builds a call's node from the rounds of its list, its function if it takes one, and its type.</summary>
internal delegate Node LoopForm(Rounds rounds, Callback? function, HeapType result);

/// <summary>One form of a function. The signature is written as help shows it, and parsed when first needed.</summary>
internal sealed class Overload
{
    private readonly string _spelling = "";
    private readonly Effects _effects;
    private Signature? _signature;

    /// <param name="signature">Such as <c>(xs: [T], count: Int = 1, format?: Text) -> [T]</c>.</param>
    /// <param name="implementation">The body.</param>
    /// <param name="effects">What a loop around the call must allow for.</param>
    public Overload(string signature, Implementation implementation, Effects effects = Effects.None) =>
        (_spelling, Implementation, _effects) = (signature, implementation, effects);

    public Signature Signature => _signature ??= SignatureReader.Read(_spelling, _effects);

    public Implementation Implementation { get; }

    /// <summary>The loop that a call stands for, where it has no implementation.</summary>
    public LoopForm? Form { get; private init; }

    /// <summary>A form that takes a list and perhaps a function, and runs as a comprehension does.</summary>
    public static Overload Loop(string signature, LoopForm form) =>
        new(signature, _ => throw new UnreachableException()) { Form = form };
}
