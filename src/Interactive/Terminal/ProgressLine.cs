using System.Diagnostics;

namespace HeapLang.Tool.Terminal;

/// <summary>Shows on one line how work is going: the gap between bounds, or the time left.</summary>
internal class ProgressLine(TextWriter terminal) : IProgress<HeapProgress>
{
    private const int BarWidth = 20;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private volatile HeapProgress? _latest;
    private (long Time, double Fraction) _loopStart;
    private bool _isShown;

    private TextWriter Terminal => terminal;

    public static string Describe(HeapProgress? progress, TimeSpan elapsed, TimeSpan? left) => progress switch
    {
        { Fraction: < 1 and { } done } =>
            $"[{new string('#', (int)(done * BarWidth)),-BarWidth}] {(int)(done * 100)}%, {Clock(elapsed)}"
            + (left is { } rest ? $", about {Clock(rest)} left" : ""),
        { Lower: { } lower, Upper: { } upper } when lower < upper =>
            $"between {lower} and {upper}, gap {upper - lower}, {Clock(elapsed)}: {progress.Stage}",
        _ => $"working, {Clock(elapsed)}",
    };

    /// <summary>Shows progress from a second after now until the result is disposed.</summary>
    public IDisposable Begin()
    {
        _latest = null;
        return new Ticker(this);
    }

    public void Report(HeapProgress value)
    {
        // The bounds of each small query inside a loop would only flicker over the loop's own progress.
        if (value.Fraction is null && _latest?.Fraction < 1)
        {
            return;
        }

        lock (terminal)
        {
            bool continuesLoop = _latest?.Fraction <= value.Fraction;
            if (value.Fraction is { } done && !continuesLoop)
            {
                _loopStart = (Stopwatch.GetTimestamp(), done);
            }

            _latest = value;
        }
    }

    /// <summary>Wipes the line. The caller holds the lock on the terminal.</summary>
    public void Clear()
    {
        if (_isShown)
        {
            terminal.Write("\r\e[K");
            _isShown = false;
        }
    }

    // With wrapping off and the cursor back at the start, neither a narrow window nor the echo of Ctrl-C begins a
    // second line, which would not be wiped.
    protected virtual void Show(string text)
    {
        terminal.Write($"\r\e[K\e[?7l{text}\e[?7h\r");
        _isShown = true;
    }

    /// <summary>The work is over.</summary>
    protected virtual void End() => Clear();

    private static string Clock(TimeSpan span) => span.TotalHours >= 1 ? $"{(long)span.TotalHours} h {span.Minutes} min"
        : span.TotalMinutes >= 1 ? $"{span.Minutes} min {span.Seconds} s"
        : $"{Math.Max(1, span.Seconds)} s";

    private void Draw(TimeSpan elapsed)
    {
        TimeSpan? left = _latest?.Fraction is { } done && done > _loopStart.Fraction
            ? Stopwatch.GetElapsedTime(_loopStart.Time) * ((1 - done) / (done - _loopStart.Fraction))
            : null;
        Show(Describe(_latest, elapsed, left));
    }

    // A thread of its own, since the solvers can keep every thread of the pool busy.
    private sealed class Ticker : IDisposable
    {
        private readonly ManualResetEventSlim _ended = new();
        private readonly Thread _thread;

        public Ticker(ProgressLine line)
        {
            _thread = new Thread(() => Follow(line)) { IsBackground = true };
            _thread.Start();
        }

        public void Dispose()
        {
            _ended.Set();
            _thread.Join();
            _ended.Dispose();
        }

        private void Follow(ProgressLine line)
        {
            long start = Stopwatch.GetTimestamp();
            for (TimeSpan wait = Patience; !_ended.Wait(wait); wait = Interval)
            {
                lock (line.Terminal)
                {
                    line.Draw(Stopwatch.GetElapsedTime(start));
                }
            }

            lock (line.Terminal)
            {
                line.End();
            }
        }
    }
}
