using HeapLang.Diagnostics;
using HeapLang.Formats;
using HeapLang.Types;

namespace HeapLang.Sweeps;

/// <summary>The wording of errors about sweeps and their folders.</summary>
internal static class SweepErrors
{
    private const string ShardHint = "give the share as --shard I/N, with I from 0.";

    public static Problem NoReduction() => new(
        Code.NotASweep,
        "a sweep must end in one reduction",
        "that is `forall` or `exists`, with or without `witness`; `any`, `all` or `first`; `min` or `max` with `by:`; "
        + "or one of `count`, `sum`, `min`, `max`, `mean`, `summary` and `tally` of a comprehension, as in "
        + "`tally(lhs p for p in permutations(12))`.");

    public static Problem SecondValue() => new(
        Code.NotASweep, "a sweep gives one value, that of its last line", "name this one with `let`, or leave it out.");

    public static Problem HasEffects() => new(
        Code.NotASweep,
        "the loop of a sweep cannot print or use files, since its chunks run in any order and may run twice",
        "read files in a `let` before it.");

    public static Problem ImpureEscape(Problem impurity) => new(
        Code.NotASweep,
        $"a sweep takes only pure escapes, and {impurity.Message}",
        "`heaplang run` takes it, or write its result to a file that the sweep reads.");

    public static Problem CannotStore(HeapType type) => new(
        Code.NotASweep,
        $"a checkpoint cannot hold values of type {type}",
        "use numbers, texts, lists and records, such as the `edges` of a graph or the `indices` of a heap.");

    public static InputException OtherSweep(string folder, string script, string fact, string? there, string? here)
    {
        string difference = fact switch
        {
            SweepIdentity.Script => $"it was started for `{DisplayText.Brief(script, 200)}`",
            SweepIdentity.Split => "its chunks are cut differently",
            _ when fact.StartsWith(SweepIdentity.ParameterPrefix, StringComparison.Ordinal) =>
                $"`{fact}` is {DisplayText.Brief(there ?? "absent")} there, "
                + $"and {DisplayText.Brief(here ?? "absent")} here",
            _ => $"the {fact} has changed",
        };
        return new InputException(folder, $"this checkpoint belongs to another sweep: {difference}")
        {
            Hint = "name another folder, or delete this one to start afresh.",
        };
    }

    public static InputException OtherFormat(string folder, int format) =>
        new(folder, $"this checkpoint has format {format}, and this version of HeapLang reads format {Manifest.Format}")
        {
            Hint = "finish it with the version that started it, or a later one.",
        };

    public static InputException DamagedManifest(string path) => new(path, "this is not the manifest of a sweep")
    {
        Hint = "if it was one, delete it and run the sweep again: the chunks that belong to the sweep are kept.",
    };

    public static InputException CannotSave(string folder, Exception failure)
    {
        string cause = File.Exists(folder) ? "this is a file, not a folder"
            : failure is UnauthorizedAccessException ? "permission is denied"
            : failure.Message.TrimEnd('.');
        return new InputException(folder, $"the checkpoint cannot be written: {cause}");
    }

    public static InputException NotAPlainFile(string name) =>
        new(name, "a sweep cannot read a pipe or an empty file, since it must recognise its data when it resumes")
        {
            Hint = "save the data in a file first.",
        };

    public static InputException BadSlurmVariable(string name, string text) =>
        new(name, $"`{DisplayText.Brief(text)}` is not a whole number") { Hint = ShardHint };

    public static InputException UnknownShard(string name, int id) =>
        new(name, $"task {id} has no known share: neither this job array nor an earlier one of this sweep is an evenly "
            + "spaced array that holds it")
        {
            Hint = ShardHint,
        };
}
