using System.Globalization;
using System.Text.RegularExpressions;
using HeapLang.Algorithms;
using HeapLang.Algorithms.Limits;

namespace HeapLang.Formats;

/// <summary>One way to read a file: what the reader noted on its way, or why it stopped.</summary>
/// <param name="Function">The function of a script that reads it so.</param>
/// <param name="Notes">The format, the header, the counts, the first values and so on, each under its topic.</param>
/// <param name="Warnings">The doubts that the reader had.</param>
/// <param name="Fault">The error or question that stopped it, if any.</param>
internal sealed partial record Inspection(
    string Function, List<(string Topic, string Text)> Notes, List<InputException> Warnings, InputException? Fault)
{
    private const int Shown = 8;

    /// <summary>The options that the reader's question offers, each as a script writes it.</summary>
    public IEnumerable<string> Answers => Fault is { IsQuestion: true } ? OptionsIn(Fault.Hint ?? "") : [];

    /// <summary>The options, with their values, that a hint names.</summary>
    public static IEnumerable<string> OptionsIn(string hint) => Option().Matches(hint).Select(option => option.Value);

    /// <summary>The readings that succeed or end in a question; if there are none, those that fail.</summary>
    public static List<Inspection> Of(string name, Func<Budget, Stream> open, ReadOptions options, SolveOptions limits)
    {
        Inspection Try(string function, Func<InputFile, string?> read)
        {
            var budget = new Budget(limits);
            var reading = new Inspection(function, [], [], null);
            using var file = new InputFile(name, open(budget), options, budget, reading.Warnings.Add)
            {
                Listener = (topic, text) => reading.Notes.Add((topic, text)),
            };
            try
            {
                return reading with { Function = read(file) ?? function };
            }
            catch (InputException fault) when (!fault.IsLimit)
            {
                return reading with { Fault = fault };
            }
        }

        List<Inspection> readings = [];
        readings.AddRange(options.Column is null ? [Try("read_graph", AsGraphs)] : []);
        readings.AddRange(options.Columns is null ? [Try("read_sequence", AsSequence)] : []);
        if (readings.TrueForAll(reading => reading.Fault is { IsQuestion: false }))
        {
            Inspection[] others = [Try("read_decomposition", AsDecomposition), Try("read_sequences", AsSequences)];
            readings.AddRange(others.Where(reading => reading.Fault is null));
        }

        List<Inspection> likely = [.. readings.Where(reading => reading.Fault is null or { IsQuestion: true })
            .OrderBy(reading => reading.Fault is not null)];
        return likely.Count > 0 ? likely : [.. readings.DistinctBy(reading => reading.Fault!.Message)];
    }

    private static string? AsGraphs(InputFile file)
    {
        (GraphDraft? first, long count) = (null, 0);
        foreach (GraphDraft draft in GraphFiles.ReadDrafts(file))
        {
            (first, count) = (first ?? draft, count + 1);
        }

        LabelledGraph graph = first?.ToGraph() ?? throw new InputException(file.Name, "the file holds no graph");
        int loops = first.Pairs.Count(pair => pair.From == pair.To);
        string counts = $"{DisplayText.Counted(graph.Names.Count, "vertex", "vertices")} and "
            + DisplayText.Counted(graph.Graph.EdgeCount, "edge");
        file.Note("holds", count == 1 ? counts : $"{Wording.Number(count)} graphs, the first with {counts}");
        file.Note("first", First(first.Pairs.Select(pair =>
            $"{VertexLabels.Show(graph.Names[pair.From])} -- {VertexLabels.Show(graph.Names[pair.To])}")));
        file.PassOver(first.Weights, "weight");
        file.PassOver(loops, "loop");
        file.PassOver(first.PairCount - loops - graph.Graph.EdgeCount, "repeat of an edge", "repeats of edges");
        return count > 1 ? "read_graphs" : null;
    }

    private static string? AsSequence(InputFile file)
    {
        NumberList numbers = SequenceFiles.Read(file);
        file.Note("holds", DisplayText.Counted(numbers.Count, numbers.IsWhole ? "whole number" : "real number"));
        file.Note("first", First(Spell(numbers)));
        return null;
    }

    private static string? AsSequences(InputFile file)
    {
        (NumberList? first, long count) = (null, 0);
        foreach (NumberList numbers in new SequenceLines(file).Read())
        {
            (first, count) = (first ?? numbers, count + 1);
        }

        file.Note("holds", DisplayText.Counted(count, "sequence"));
        file.Note(
            "first", $"[{First(Spell(first ?? throw new InputException(file.Name, "the file holds no sequence")))}]");
        return null;
    }

    private static string? AsDecomposition(InputFile file)
    {
        TreeDecomposition tree = GraphFiles.ReadDecomposition(file).Decomposition;
        file.Note("holds", $"{DisplayText.Counted(tree.Bags.Length, "bag")}, of width {tree.Width}");
        return null;
    }

    private static IEnumerable<string> Spell(NumberList numbers) => Enumerable.Range(0, numbers.Count).Select(index =>
        numbers.Large.TryGetValue(index, out var large) ? large.ToString(CultureInfo.InvariantCulture)
        : numbers.IsWhole ? numbers.Wholes[index].ToString(CultureInfo.InvariantCulture)
        : numbers.Reals[index].ToString(CultureInfo.InvariantCulture));

    private static string First(IEnumerable<string> items) =>
        string.Join(
            ", ", items.Take(Shown + 1).Select((item, place) => place < Shown ? DisplayText.Brief(item) : "..."));

    [GeneratedRegex("""\b[a-z]+: ("(\\.|[^"\\])*"|\d+|true|false|\[\d+, \d+\])""")]
    private static partial Regex Option();
}
