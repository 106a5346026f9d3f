using System.Diagnostics;
using System.Text;

namespace HeapLang.Tool.Tests.Interactive;

/// <summary>The real program on a real pseudo-terminal, which util-linux's `script` provides.</summary>
internal sealed class PseudoTerminal : IDisposable
{
    public const int Columns = 60;
    private const int Rows = 30;

    // Only a failing test waits this long.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process _process;
    private readonly Thread _reader;
    private readonly Screen _screen = new(Columns, Rows);
    private readonly StringBuilder _received = new();
    private bool _hasEnded;

    /// <param name="folder">The working folder, which also takes the history.</param>
    /// <param name="command">A command for the shell, in which "$HEAPLANG" is the program.</param>
    public PseudoTerminal(ScratchFolder folder, string command = "\"$HEAPLANG\"")
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && File.Exists("/usr/bin/script"), "needs util-linux's script");

        // Ctrl-C is ignored in a background job, and would be in all that it starts.
        string line = $"stty cols {Columns} rows {Rows}; exec env --default-signal=INT {command}";
        _process = Process.Start(new ProcessStartInfo("/usr/bin/script", ["-qefc", line, "/dev/null"])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            StandardOutputEncoding = Encoding.UTF8,
            Environment =
            {
                ["HEAPLANG"] = Heaplang.Executable,
                ["HEAPLANG_HISTORY"] = folder["state/history"],
                ["SHELL"] = "/bin/sh",
                ["TERM"] = "xterm",
                ["NO_COLOR"] = null,
            },
        });
        _reader = new Thread(Receive) { IsBackground = true };
        _reader.Start();
    }

    /// <summary>All that the program has written, escape sequences included.</summary>
    public string Received => Look(_ => _received.ToString());

    public string Text => Look(screen => screen.Text);

    public void Send(string keys) => _process.StandardInput.Write(keys);

    /// <summary>Sends keys, and waits until the line with the cursor reads as given.</summary>
    public void Type(string keys, string line)
    {
        WaitFor(screen => screen.MarksPastes);
        Send(keys);
        WaitFor(screen => screen.Lines[screen.Row] == line);
    }

    /// <summary>Sends keys and Enter, and gives the output.</summary>
    public string Enter(string keys) => Press(keys + "\r");

    /// <summary>Sends keys, waits for the next prompt, and gives the output that came before it.</summary>
    public string Press(string keys)
    {
        WaitFor(screen => screen.MarksPastes);
        (int prompts, int start) = Look(screen => (screen.Prompts, _received.Length));
        Send(keys);
        WaitForPrompt(prompts + 1);
        string output = Received[start..];
        var shown = new Screen(1000, Rows);
        shown.Write(output[output.IndexOf("\e[?2004l", StringComparison.Ordinal)..]);
        return string.Join('\n', shown.Lines[..shown.Row]);
    }

    /// <summary>Waits until the editor is ready for the input with this number, from 1.</summary>
    public void WaitForPrompt(int number) => WaitFor(screen =>
        screen.Prompts >= number && screen.Lines[screen.Row] == "heap>" && screen.Column == "heap> ".Length);

    public void WaitFor(string text) => WaitFor(screen => screen.Text.Contains(text));

    public void WaitFor(Func<Screen, bool> condition)
    {
        long start = Stopwatch.GetTimestamp();
        lock (_screen)
        {
            while (!condition(_screen))
            {
                bool isHopeless = _hasEnded || Stopwatch.GetElapsedTime(start) > Patience;
                Assert.False(isHopeless, $"waited in vain:\n{_screen.Text}");
                Monitor.Wait(_screen, Patience);
            }
        }
    }

    public int WaitForExit()
    {
        WaitFor(_ => _hasEnded);
        _process.WaitForExit();
        return _process.ExitCode;
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _reader.Join();
        _process.Dispose();
    }

    private T Look<T>(Func<Screen, T> look)
    {
        lock (_screen)
        {
            return look(_screen);
        }
    }

    private void Receive()
    {
        byte[] bytes = new byte[4096];
        char[] text = new char[bytes.Length + 2];
        Decoder decoder = Encoding.UTF8.GetDecoder();
        while (!_hasEnded)
        {
            int count = _process.StandardOutput.BaseStream.Read(bytes);
            string output = new(text, 0, decoder.GetChars(bytes, 0, count, text, 0));
            lock (_screen)
            {
                _received.Append(output);
                _screen.Write(output);
                _hasEnded = count == 0;
                Monitor.PulseAll(_screen);
            }
        }
    }
}
