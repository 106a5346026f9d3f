using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HeapLang.Tool.Tests.Architecture;

/// <summary>A project under src, and a folder at its top; "." for the files beside the project file.</summary>
internal readonly record struct Place(string Project, string Folder)
{
    public static Place Of(string path) =>
        path.Split('/') is [var project, var folder, _, ..] ? new(project, folder) : new(path.Split('/')[0], ".");

    public override string ToString() => $"{Project}/{Folder}";
}

/// <summary>
/// Source files as the compiler sees them. It finds what `using` lines hide, the references within one namespace, and
/// what compiled code hides, the constants.
/// </summary>
internal sealed class Sources
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading; global using System.Threading.Tasks;";

    private readonly SyntaxTree[] _files;
    private readonly CSharpCompilation _compilation;
    private readonly ILookup<string, string> _declaringFiles;

    /// <param name="files">Each with its path from src.</param>
    public Sources(IEnumerable<(string Path, string Text)> files)
    {
        _files = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path))];
        IEnumerable<MetadataReference> framework = Directory
            .GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System.*.dll")
            .Where(path => !path.EndsWith(".Native.dll", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        _compilation =
            CSharpCompilation.Create("All", [.. _files, CSharpSyntaxTree.ParseText(ImplicitUsings)], framework);
        _declaringFiles = _files
            .SelectMany(file => DeclaredNames(file).Select(name => (Name: name, file.FilePath)))
            .ToLookup(declared => declared.Name, declared => declared.FilePath);
    }

    public IEnumerable<Place> Places => _files.Select(file => Place.Of(file.FilePath)).Distinct();

    public static Sources OfCheckout()
    {
        string root = Path.Combine(Repository.Root, "src");
        return new(Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => (Path.GetRelativePath(root, path).Replace('\\', '/'), File.ReadAllText(path))));
    }

    /// <summary>The uses of a type or an extension that are not allowed. Only suspect names are bound.</summary>
    public IEnumerable<string> Breaches(Func<Place, Place, bool> mayUse) =>
        from file in _files
        let user = Place.Of(file.FilePath)
        let model = _compilation.GetSemanticModel(file)
        from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
        where _declaringFiles[name.Identifier.Text].Any(path => !mayUse(user, Place.Of(path)))
        let meaning = model.GetSymbolInfo(name)
        from symbol in meaning.Symbol is null ? meaning.CandidateSymbols : [meaning.Symbol]
        where symbol is not INamespaceSymbol
        from declaration in symbol.DeclaringSyntaxReferences
        let used = Place.Of(declaration.SyntaxTree.FilePath)
        where !mayUse(user, used)
        select $"{file.FilePath} uses {name.Identifier.Text}, of {used}";

    /// <summary>The places that name a namespace, or one within it.</summary>
    public IEnumerable<Place> UsersOf(string space) => _files
        .Where(file => file.ToString().Contains(space, StringComparison.Ordinal))
        .Where(file => file.GetRoot().DescendantNodes()
            .Any(node => node is NameSyntax or MemberAccessExpressionSyntax && node.ToString() == space))
        .Select(file => Place.Of(file.FilePath))
        .Distinct();

    /// <summary>The files that declare only internal types, each with its namespace.</summary>
    public IEnumerable<(string Path, string Namespace)> InternalFiles() =>
        from file in _files
        from space in file.GetRoot().ChildNodes().OfType<BaseNamespaceDeclarationSyntax>()
        where space.Members.All(type => type.Modifiers.Any(SyntaxKind.InternalKeyword))
        select (file.FilePath, space.Name.ToString());

    private static IEnumerable<string> DeclaredNames(SyntaxTree file) => file.GetRoot()
        .DescendantNodes(node => node is CompilationUnitSyntax or MemberDeclarationSyntax)
        .Select(node => node switch
        {
            BaseTypeDeclarationSyntax type => type.Identifier.Text,
            DelegateDeclarationSyntax type => type.Identifier.Text,
            MethodDeclarationSyntax method when method.Parent is ExtensionBlockDeclarationSyntax
                || method.ParameterList.Parameters.Any(each => each.Modifiers.Any(SyntaxKind.ThisKeyword)) =>
                method.Identifier.Text,
            PropertyDeclarationSyntax { Parent: ExtensionBlockDeclarationSyntax } property => property.Identifier.Text,
            _ => null,
        })
        .OfType<string>();
}
