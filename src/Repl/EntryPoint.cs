using HeapLang.Evaluation;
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
        thread.Join();
        return (int)code;
    }
}
