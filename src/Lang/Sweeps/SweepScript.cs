using HeapLang.Checking;
using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Formats;
using HeapLang.Hosting;
using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Sweeps;

/// <summary>A script that can be swept: statements that prepare, and then one reduction.</summary>
internal sealed class SweepScript
{
    private readonly CheckedProgram _program;
    private readonly IReadOnlyCollection<string> _parameters;
    private readonly IReadOnlyDictionary<string, string> _overrides;
    private readonly Reduction _reduction;

    /// <exception cref="HeapException">The script has errors, or is not of that form.</exception>
    public SweepScript(Compilation compilation, IReadOnlyDictionary<string, string> overrides)
    {
        (_program, _parameters, _overrides) = (compilation.Require(), compilation.Parameters, overrides);
        if (compilation.Impurities.FirstOrDefault() is { } impurity)
        {
            throw Refusal(SweepErrors.ImpureEscape(impurity.Problem), impurity.Location);
        }

        _reduction = FindReduction();
    }

    public HeapType Type => _reduction.Type;

    private IEnumerable<SourceText> Imports =>
        _program.Steps.Select(step => step.Location.Source).Distinct().Where(source => source != _program.Source);

    /// <summary>Runs the statements that prepare, opens the checkpoint, and lets the caller work on it.</summary>
    /// <exception cref="InputException">The folder cannot be used, or belongs to another sweep.</exception>
    public void Run(ProgramRun run, string folder, Action<string> warn, Action<Sweep, Checkpoint> work)
    {
        var files = new List<(string Name, string Path)>();
        run.Frame.Context.Files.Resolving += (name, path) => files.Add((name, path));
        SweepIdentity identity = Prepare(run);
        try
        {
            var split = new SweepSplit(_reduction, run.Frame);
            files.ForEach(file => identity.AddFile(file.Name, file.Path, run.Frame));
            identity.AddSplit(split.Describe(run.Frame));
            var checkpoint = Checkpoint.Open(folder, _program.Source.Text, identity, split.ChunkCount, warn);
            work(new Sweep(_reduction, split, checkpoint, run.Frame), checkpoint);
        }
        catch (Exception failure) when (failure is not InputException || run.Frame.FailedAt is not null)
        {
            throw run.Translate(failure, _reduction.Location);
        }
    }

    private static HeapException Refusal(Problem problem, Location place) =>
        new(HeapErrorKind.Compilation, [problem.At(place)]);

    private SweepIdentity Prepare(ProgramRun run)
    {
        var identity = new SweepIdentity(_program.Source, Imports);
        foreach (Step step in _program.Steps[..^1])
        {
            run.Perform(step, show: false);
            foreach ((Definition definition, Func<Value[], Value> read) in step.Exports)
            {
                if (_parameters.Contains(definition.Name) && definition.Type is { } type)
                {
                    Value value = read(run.Frame.Globals);
                    identity.AddParameter(definition.Name, Spell(definition.Name, value, type, run.Frame));
                }
            }
        }

        return identity;
    }

    // A list may be lazy and vast, so it is known by the text that gave it.
    private string Spell(string parameter, Value value, HeapType type, Meter meter) =>
        value.Object is ListSource or Structure
            ? _overrides.GetValueOrDefault(parameter, "its default")
            : LiteralWriter.Write(value, type, meter);

    private Reduction FindReduction()
    {
        Step? first = _program.Steps.FirstOrDefault(
            step => step.Location.Source == _program.Source && step.Node.Type != HeapType.Nothing);
        Step? last = _program.Steps.LastOrDefault();
        if (last is null || last.Location.Source != _program.Source
            || last.Node is not Reduction { IsComprehension: false } reduction)
        {
            throw Refusal(SweepErrors.NoReduction(), last?.Location ?? new Location(_program.Source, default));
        }

        if (!ReferenceEquals(first, last))
        {
            throw Refusal(SweepErrors.SecondValue(), first!.Location);
        }

        if (reduction.Effects.HasFlag(Effects.Ordered))
        {
            throw Refusal(SweepErrors.HasEffects(), last.Location);
        }

        return PartCodec.CanStore(reduction.PartType)
            ? (reduction as Quantifier)?.Flattened() ?? reduction
            : throw Refusal(SweepErrors.CannotStore(reduction.PartType), last.Location);
    }
}
