using HeapLang.Limits;
using HeapLang.Types;
using HeapLang.Values;
using HeapLang.ValueText;

namespace HeapLang.Evaluation;

/// <summary>What all the threads of a run share: the ways to the outside.</summary>
internal sealed record RunContext(ScriptOutput Output, FileGate Files, int MaxDepth)
{
    public IProgress<HeapProgress>? Progress { get; init; }
}

/// <summary>Receives what a script prints, and its warnings. By default it writes literals, one to a line.</summary>
internal class ScriptOutput(TextWriter writer, Action<Diagnostic>? warn)
{
    public TextWriter Writer { get; } = writer;

    /// <summary>The value of a top-level expression.</summary>
    public virtual void Show(Value value, HeapType type, Meter meter) =>
        WriteCounted(LiteralWriter.Write(value, type, meter), meter);

    /// <summary>The argument of `print`.</summary>
    public virtual void Print(Value value, HeapType type, Meter meter) =>
        WriteCounted(LiteralWriter.Plain(value, type, meter), meter);

    /// <summary>A line about the value just shown, such as the counterexample of a `forall` in the REPL.</summary>
    public virtual void Note(string line)
    {
    }

    public virtual void Warn(Diagnostic warning) => warn?.Invoke(warning);

    public virtual void WriteLine(string line)
    {
        Writer.Write(line);
        Writer.Write('\n');
    }

    private void WriteCounted(string line, Meter meter)
    {
        WriteLine(line);
        if (Writer != TextWriter.Null && Writer is not StreamWriter { BaseStream: not MemoryStream })
        {
            meter.AddOutput(line.Length + 1L);
        }
    }
}
