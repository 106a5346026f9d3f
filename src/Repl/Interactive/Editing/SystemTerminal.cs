using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace HeapLang.Tool.Interactive;

/// <summary>The terminal of this process. The runtime turns its echo off, and restores its modes at the end.</summary>
internal sealed class SystemTerminal(TextWriter screen) : ITerminal
{
    private const int BufferSize = 4096;

    private readonly Decoder _decoder = Encoding.UTF8.GetDecoder();

    public (int Columns, int Rows) Size => Window;

    public bool HasInput => Console.KeyAvailable;

    /// <summary>The size of the window, or the customary one where the terminal does not tell.</summary>
    public static (int Columns, int Rows) Window =>
        (Console.WindowWidth, Console.WindowHeight) is ( > 0, > 0) size ? size : (80, 24);

    public string Receive()
    {
        try
        {
            string received = "";
            while (received.Length == 0)
            {
                received = OperatingSystem.IsWindows() ? Spell(Console.ReadKey(intercept: true)) : ReadBytes();
            }

            return received;
        }
        catch (IOException)
        {
            return "";
        }
    }

    public void Write(string text)
    {
        screen.Write(text);
        screen.Flush();
    }

    public void SetEditing(bool isEditing)
    {
        Console.TreatControlCAsInput = isEditing;
        Write(isEditing ? "\e[?2004h" : "\e[?2004l");
    }

    public void Suspend()
    {
        const int ThisJob = 0;
        if (!OperatingSystem.IsWindows())
        {
            int terminalStop = OperatingSystem.IsLinux() ? 20 : 18;
            _ = SendSignal(ThisJob, terminalStop);
        }
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int SendSignal(int process, int signal);

    // Windows reports keys, which are spelt here as other terminals send them.
    private static string Spell(ConsoleKeyInfo key) => (key.Key, key.Modifiers) switch
    {
        (ConsoleKey.LeftArrow, ConsoleModifiers.Control) => "\eb",
        (ConsoleKey.RightArrow, ConsoleModifiers.Control) => "\ef",
        (ConsoleKey.Tab, ConsoleModifiers.Shift) => "\e[Z",
        (ConsoleKey.Enter, ConsoleModifiers.Shift) => "\e\r",
        (ConsoleKey.UpArrow, _) => "\e[A",
        (ConsoleKey.DownArrow, _) => "\e[B",
        (ConsoleKey.RightArrow, _) => "\e[C",
        (ConsoleKey.LeftArrow, _) => "\e[D",
        (ConsoleKey.Home, _) => "\e[H",
        (ConsoleKey.End, _) => "\e[F",
        (ConsoleKey.Delete, _) => "\e[3~",
        (_, ConsoleModifiers.Alt) => $"\e{key.KeyChar}",
        _ => key.KeyChar is '\0' or '\e' ? "" : $"{key.KeyChar}",
    };

    // Console.ReadKey knows no paste marks, and decodes each read on its own, though one may end inside a character.
    private string ReadBytes()
    {
        using var input = new FileStream(new SafeFileHandle(0, ownsHandle: false), FileAccess.Read, bufferSize: 0);
        Span<byte> bytes = stackalloc byte[BufferSize];
        Span<char> text = stackalloc char[BufferSize + 2];
        int count = input.ReadAtLeast(bytes, 1);
        return text[.._decoder.GetChars(bytes[..count], text, flush: false)].ToString();
    }
}
