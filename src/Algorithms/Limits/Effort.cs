namespace HeapLang.Algorithms.Limits;

/// <summary>
/// Counts the steps of one thread, so that work is scheduled alike on every machine, and checks the budget now and
/// then. A step is meant to take a few nanoseconds.
/// </summary>
internal sealed class Effort(Budget budget)
{
    private const long StepsBetweenChecks = 1 << 15;

    private long _nextCheck;

    public Budget Budget => budget;

    public long Spent { get; private set; }

    public void Spend(long steps)
    {
        Spent += steps;
        if (Spent >= _nextCheck)
        {
            _nextCheck = Spent + StepsBetweenChecks;
            budget.Check();
        }
    }
}
