using System.Text;
using System.Text.RegularExpressions;
using HeapLang.Diagnostics;
using HeapLang.Formats;
using HeapLang.Syntax;

namespace HeapLang.Tool.Interactive;

/// <summary>What a statement showed.</summary>
internal enum Showing
{
    Nothing,
    Value,

    /// <summary>A lazy list that may be too long for a script to print.</summary>
    StartOfList,
}

/// <summary>A statement that ran to its end, known by an offset inside it.</summary>
internal readonly record struct StepOutcome(int Offset, Showing Showing);

/// <summary>The text that replaces a span.</summary>
internal readonly record struct Edit(TextSpan Span, string Text)
{
    public static Edit Insert(int offset, string text) => new(new TextSpan(offset, offset), text);
}

/// <summary>
/// The statements that have succeeded, typed or loaded, from which a script is made that prints the same. It differs
/// from what was entered only where a script would mean something else: `it`, paths and neighbouring functions.
/// </summary>
internal sealed partial class Transcript
{
    private const string FunctionBarrier = "{} # the functions above do not see those below\n";

    private readonly List<Entry> _entries = [];

    public void Add(SourceText source, List<StepOutcome> outcomes, int? failedAt)
    {
        if (outcomes.Count > 0 || (failedAt is null && !string.IsNullOrWhiteSpace(source.Text)))
        {
            _entries.Add(new Entry(source, outcomes, failedAt));
        }
    }

    /// <summary>The script, for a file in the given folder.</summary>
    /// <param name="folder">A full path.</param>
    /// <param name="warn">Told of each path that is computed, and so cannot be made to start there.</param>
    public string Script(string folder, Action<string> warn)
    {
        List<PlacedStatement>[] kept = [.. _entries.Select(entry => entry.Succeeded())];
        List<Edit>[] edits = NameLastValues(kept);
        SeparateFunctions(kept, edits);
        var script = new StringBuilder();
        foreach ((int index, (SourceText source, _, int? failedAt)) in _entries.Index())
        {
            var paths = new PathMover(source, folder, warn);
            edits[index].AddRange(kept[index].SelectMany(paths.Edits));
            int end = failedAt is null ? source.Text.Length : kept[index][^1].Span.End;
            script.Append(source.Path is null ? "" : $"# from {DisplayText.Printable(source.Name)}\n")
                .Append(Apply(source.Text[..end], edits[index]).TrimEnd()).Append('\n');
        }

        return script.ToString();
    }

    // Words in texts and C# escapes count too. One too many only costs a needless `let`.
    [GeneratedRegex(@"[\w\p{N}]+")]
    private static partial Regex Word();

    private static IEnumerable<string> Words(string text) => Word().Matches(text).Select(word => word.Value);

    private static string Apply(string text, List<Edit> edits)
    {
        var edited = new StringBuilder();
        int copied = 0;
        foreach (Edit edit in edits.OrderBy(edit => edit.Span.Start))
        {
            edited.Append(text.AsSpan(copied..edit.Span.Start)).Append(edit.Text);
            copied = edit.Span.End;
        }

        return edited.Append(text.AsSpan(copied)).ToString();
    }

    /// <summary>Defines `it` at each value that a later statement uses by that name.</summary>
    private List<Edit>[] NameLastValues(List<PlacedStatement>[] kept)
    {
        List<Edit>[] edits = [.. kept.Select(_ => new List<Edit>())];
        bool isWanted = false;
        for (int index = kept.Length - 1; index >= 0; index--)
        {
            var showings = _entries[index].Outcomes.ToDictionary(step => step.Offset, step => step.Showing);
            foreach (PlacedStatement statement in Enumerable.Reverse(kept[index]))
            {
                Showing showing = showings.GetValueOrDefault(statement.Syntax.Span.Start);
                if (showing == Showing.StartOfList || (showing == Showing.Value && isWanted))
                {
                    string show = showing == Showing.Value ? $"; {InputRunner.LastValue}" : "";
                    edits[index].Add(Edit.Insert(statement.Span.Start, $"let {InputRunner.LastValue} = "));
                    edits[index].Add(Edit.Insert(statement.Span.End, show));
                }

                isWanted = (isWanted && showing == Showing.Nothing)
                    || Words(_entries[index].Source[statement.Span]).Contains(InputRunner.LastValue);
            }
        }

        return edits;
    }

    /// <summary>Functions that are neighbours in a script see each other, which those of two inputs did not.</summary>
    private void SeparateFunctions(List<PlacedStatement>[] kept, List<Edit>[] edits)
    {
        var wordsAbove = new HashSet<string>();
        foreach ((int index, List<PlacedStatement> statements) in kept.Index())
        {
            IEnumerable<string> leadingNames = statements.TakeWhile(statement => statement.Syntax is FunctionSyntax)
                .SelectMany(statement => Words(((FunctionSyntax)statement.Syntax).Name.Text));
            if (wordsAbove.Overlaps(leadingNames))
            {
                edits[index].Add(Edit.Insert(0, FunctionBarrier));
                wordsAbove.Clear();
            }

            foreach (PlacedStatement statement in statements)
            {
                if (statement.Syntax is FunctionSyntax)
                {
                    wordsAbove.UnionWith(Words(_entries[index].Source[statement.Span]));
                }
                else
                {
                    wordsAbove.Clear();
                }
            }
        }
    }

    /// <summary>An input or a loaded script, and the offset of the statement at which it failed, if it did.</summary>
    private sealed record Entry(SourceText Source, List<StepOutcome> Outcomes, int? FailedAt)
    {
        public List<PlacedStatement> Succeeded() =>
            PlacedStatement.In(Source).FindAll(statement => FailedAt is null || statement.Span.End <= FailedAt);
    }
}
