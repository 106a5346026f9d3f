namespace Hosts;

/// <summary>Assertions that end the program, and that need no package.</summary>
internal static class Expect
{
    public static void Equal<T>(T expected, T actual)
    {
        if (!EqualityComparer<T>.Default.Equals(expected, actual))
        {
            throw new InvalidOperationException($"Expected {expected}, but it is {actual}.");
        }
    }

    public static void Items<T>(string expected, IEnumerable<T> actual) => Equal(expected, string.Join(" ", actual));

    public static void Failure(string words, Action action)
    {
        try
        {
            action();
        }
        catch (Exception failure) when (failure.Message.Contains(words, StringComparison.Ordinal))
        {
            return;
        }

        throw new InvalidOperationException($"Expected a failure with the words: {words}");
    }
}
