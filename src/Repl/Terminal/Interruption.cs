using System.Runtime.InteropServices;

namespace HeapLang.Tool.Terminal;

/// <summary>While it lives, Ctrl-C cancels a token instead of ending the process.</summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration _registration;
    private Timer? _lastResort;

    /// <param name="exitIfIgnored">Whether to end the process when the work does not stop, as in a wait for input.</param>
    public Interruption(bool exitIfIgnored) => _registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
    {
        signal.Cancel = true;
        _source.Cancel();
        if (exitIfIgnored)
        {
            _lastResort ??= new Timer(_ => Environment.Exit((int)ExitCode.Interrupted), null, Patience, Timeout.InfiniteTimeSpan);
        }
    });

    public CancellationToken Token => _source.Token;

    // The source is left to the collector: a signal that is being handled just now may still cancel it.
    public void Dispose()
    {
        _registration.Dispose();
        _lastResort?.Dispose();
    }
}
