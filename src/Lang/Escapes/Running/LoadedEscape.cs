using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.Loader;
using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Interop;

namespace HeapLang.Escapes;

/// <summary>
/// The guarded code of an escape, in a load context of its own that unloads once nothing refers to it.
/// </summary>
internal sealed class LoadedEscape
{
    public const string ClassName = "__Escape";
    public const string EntryName = "__Start";

    private const string CompiledHere = "The code is compiled against what the trimmer has left.";

    // A context unloads when it is finalized, provided that it does not itself refer to its code.
    private readonly Context _context = new();

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = CompiledHere)]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = CompiledHere)]
    public LoadedEscape(EscapeImage image, ImmutableArray<EscapeVariable> variables)
    {
        using var bytes = new MemoryStream(image.Assembly);
        Type escape = Array.Find(_context.LoadFromStream(bytes).GetTypes(), type => type.Name == ClassName)!;
        (Sites, Variables) = (image.Sites, variables);
        Start = escape.GetMethod(EntryName)!.CreateDelegate<Action<EscapeRun>>();
        Exporters = [.. variables.Select(variable => new Lazy<Exporter>(() => Plan(variable, escape)))];
    }

    /// <summary>Sets the code up on the slots of a run, and gives the run its body.</summary>
    public Action<EscapeRun> Start { get; }

    public ImmutableArray<EscapeVariable> Variables { get; }

    /// <summary>How the value of each variable, or the result of each function, becomes what the code takes.</summary>
    public Lazy<Exporter>[] Exporters { get; }

    /// <inheritdoc cref="EscapeImage.Sites"/>
    public TextSpan?[] Sites { get; }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = CompiledHere)]
    private static Exporter Plan(EscapeVariable variable, Type escape)
    {
        MemberInfo member = escape.GetMember(
            CSharpNames.Spell(variable.Name),
            BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)[0];
        return ToDotNet.Plan(variable.Type, (member as PropertyInfo)?.PropertyType ?? ((MethodInfo)member).ReturnType);
    }

    private sealed class Context() : AssemblyLoadContext("HeapLang escape", isCollectible: true)
    {
        // HeapLang may itself have been loaded into a context other than the default one.
        protected override Assembly? Load(AssemblyName assemblyName) => assemblyName.Name switch
        {
            "HeapLang.Lang" => typeof(EscapeGuard).Assembly,
            "HeapLang.Algorithms" => typeof(Heap).Assembly,
            _ => null,
        };
    }
}
