using System.Diagnostics;
using Xunit;

namespace HeapLang.Testing;

public static class OutsidePrograms
{
    /// <summary>The output of a program, which must not complain. Skips the test if it is not installed.</summary>
    public static string Run(this ScratchFolder scratch, string program, params string[] arguments)
    {
        string found = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => new[] { Path.Combine(folder, program), Path.Combine(folder, program + ".exe") })
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null, $"{program} is not installed.");
        using var process = Process.Start(new ProcessStartInfo(found, arguments)
        {
            WorkingDirectory = scratch.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0,
            $"{program} failed: {errors.Result}{output[Math.Max(0, output.Length - 1500)..]}");
        Assert.DoesNotContain("Warning: ", errors.Result);
        return output;
    }
}
