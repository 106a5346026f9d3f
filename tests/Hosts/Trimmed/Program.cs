using HeapLang;
using HeapLang.Solvers;

var options = new HeapOptions { Backend = new OrToolsBackend(), AllowFiles = true, Timeout = null };
Conversions.Try(new HeapEngine(options));

// These scripts reach the packages behind files, pictures and solvers.
foreach (string script in args)
{
    new HeapEngine(options with { FileRoot = Path.GetDirectoryName(script) }).Run(File.ReadAllText(script));
}

#if ESCAPES
Escapes.Try(new HeapEngine(options with { AllowCSharp = true }));
#endif
Console.Write("ok");
