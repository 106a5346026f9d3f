using HeapLang.Diagnostics;
using HeapLang.Evaluation;
using HeapLang.Library;
using HeapLang.Syntax;
using HeapLang.Tool.Commands;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool;

internal static class EntryPoint
{
    private static int Main(string[] arguments)
    {
        // The main thread's stack is small, and its size is the system's choice; scripts may recurse deeply.
        ExitCode code = ExitCode.Runtime;
        var thread = new Thread(() => code = CommandLine.Run(arguments, Streams.OfProcess()), ChunkPool.StackBytes);
        thread.Start();
        LoadLanguage();
        thread.Join();
        return (int)code;
    }

    // Loading the parser and the queries is much of a short run, so this thread does it while the other sets up.
    private static void LoadLanguage()
    {
        SyntaxTree.Parse(new SourceText("", "[0]"));
        _ = Catalogue.Queries;
    }
}
