using System.CommandLine;
using System.CommandLine.Parsing;
using HeapLang.Kernel;
using HeapLang.Tool.Terminal;

namespace HeapLang.Tool.Commands;

/// <summary>`heaplang kernel`. Only its actions name the kernel, so no other command loads those assemblies.</summary>
internal static class KernelCommand
{
    public static Command Create(SharedOptions shared, Streams streams) => new("kernel", "Use HeapLang in Jupyter.")
    {
        shared.AddLimitsTo(Install(shared, streams)),
        shared.AddLimitsTo(Run(shared, streams)),
    };

    private static Command Install(SharedOptions shared, Streams streams)
    {
        var prefix = new Option<string>("--prefix")
        {
            Description = "Register it under this folder, such as a Python environment, and not for this user.",
            HelpName = "dir",
        };
        var command = new Command("install", "Register the kernel with Jupyter. Limits hold for each cell.") { prefix };
        command.SetAction(parsed =>
        {
            // A slip in a limit shows now, and not as a kernel that dies.
            shared.Options(parsed);
            IEnumerable<string> limits = parsed.CommandResult.Children.OfType<OptionResult>()
                .Where(given => !given.Implicit && given.Option != prefix)
                .SelectMany(given => given.Tokens.Select(token => token.Value).Prepend(given.Option.Name));
            string? root = parsed.GetValue(prefix);
            if (root is "")
            {
                throw OptionValues.Refusal(prefix, "a folder", root);
            }

            streams.Note($"registered the kernel heaplang in {KernelSpec.Install(root, ["kernel", "run", .. limits])}");
        });
        return command;
    }

    private static Command Run(SharedOptions shared, Streams streams)
    {
        var file = new Argument<string>("file") { Description = "The connection file." };
        var command = new Command("run", "Run the kernel. Jupyter does this.") { file };
        command.SetAction(
            parsed => JupyterKernel.Run(parsed.GetRequiredValue(file), shared.Options(parsed), streams.Note));
        return command;
    }
}
