namespace HeapLang.Escapes;

/// <summary>
/// A number that changes a few milliseconds after anyone has read it. Comparing it with the last reading tells a loop
/// when to look at its limits, for far less than a look at the clock, however short or long a round is.
/// </summary>
internal static class Pulse
{
    private const int PeriodMilliseconds = 4;

    // The thread ends when no escape has run for this many periods.
    private const int IdlePeriods = 50;

    private static readonly Lock Starting = new();
    private static volatile int _count = 1;
    private static int _periodsLeft;

    /// <summary>Always positive.</summary>
    public static int Count => _count;

    /// <summary>The count, which is now sure to change soon.</summary>
    public static int Read()
    {
        lock (Starting)
        {
            if (_periodsLeft == 0)
            {
                new Thread(Beat) { IsBackground = true, Name = "HeapLang pulse" }.UnsafeStart();
            }

            _periodsLeft = IdlePeriods;
            return _count;
        }
    }

    private static void Beat()
    {
        for (bool goesOn = true; goesOn;)
        {
            Thread.Sleep(PeriodMilliseconds);
            lock (Starting)
            {
                _count = (_count % int.MaxValue) + 1;
                goesOn = --_periodsLeft > 0;
            }
        }
    }
}
