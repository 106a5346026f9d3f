using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.Loader;
using HeapLang.Algorithms;
using HeapLang.Diagnostics;
using HeapLang.Interop;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace HeapLang.Escapes;

/// <summary>
/// The guarded code of an escape, in a load context of its own that unloads once nothing refers to it.
/// </summary>
internal sealed class LoadedEscape
{
    private const string CompiledHere = "The code is compiled against what the trimmer has left.";

    // A context unloads when it is finalized, provided that it does not itself refer to its code.
    private readonly Context _context = new();

    /// <exception cref="ProblemException">The code cannot be emitted.</exception>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = CompiledHere)]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = CompiledHere)]
    public LoadedEscape(EscapeAnalysis analysis)
    {
        var rewriter = new GuardRewriter(analysis.Model);
        using MemoryStream image = Emit((CSharpSyntaxNode)rewriter.Visit(analysis.Model.SyntaxTree.GetRoot())!);
        Type escape = _context.LoadFromStream(image).GetTypes().First(type => type.Name == EscapeProgram.ClassName);
        Sites = [.. rewriter.Sites.Select(site => analysis.Program.OriginOf(site.Start, site.End))];
        Run = escape.GetMethod(EscapeProgram.EntryName)!.CreateDelegate<Func<object?[], object?>>();
        Exporters = [.. analysis.Variables.Select(variable =>
            ToDotNet.Plan(variable.Type, escape.GetProperty(CSharpNames.Spell(variable.Name))!.PropertyType))];
    }

    public Func<object?[], object?> Run { get; }

    /// <summary>For each variable, how its value becomes an argument of <see cref="Run"/>.</summary>
    public Exporter[] Exporters { get; }

    /// <summary>Where in the escape each of the statements is that <see cref="EscapeGuard.Blame"/> can name.</summary>
    public TextSpan?[] Sites { get; }

    private static MemoryStream Emit(CSharpSyntaxNode script)
    {
        var image = new MemoryStream();
        EmitResult result =
            CSharpTemplate.With(CSharpSyntaxTree.Create(script, CSharpTemplate.ParseOptions)).Emit(image);
        image.Position = 0;
        return result.Success
            ? image
            : throw Finding.Of(result.Diagnostics.MaxBy(found => found.Severity)!, default).Problem.Raise();
    }

    private sealed class Context() : AssemblyLoadContext("HeapLang escape", isCollectible: true)
    {
        // HeapLang may itself have been loaded into a context other than the default one.
        protected override Assembly? Load(AssemblyName assemblyName) => Array.Find(
            [typeof(Heap).Assembly, typeof(EscapeGuard).Assembly], own => own.GetName().Name == assemblyName.Name);
    }
}
