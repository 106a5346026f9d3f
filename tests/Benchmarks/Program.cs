using HeapLang.Benchmarks;

Suite[] suites = [.. typeof(Suite).Assembly.GetTypes()
    .Where(type => type.IsSubclassOf(typeof(Suite)) && !type.IsAbstract)
    .Select(type => (Suite)Activator.CreateInstance(type))
    .OrderBy(suite => suite.Name, StringComparer.Ordinal)];

Suite[] chosen = [.. suites.Where(suite => args.Any(name =>
    name == "all" || name == suite.Name || suite.Name.StartsWith(name + "/", StringComparison.Ordinal)))];

if (chosen.Length == 0)
{
    Console.Error.WriteLine("Name the suites to run, a group such as lhs, or all:");
    foreach (Suite suite in suites)
    {
        Console.Error.WriteLine($"  {suite.Name,-24} {suite.Summary}");
    }

    return 2;
}

foreach (Suite suite in chosen)
{
    Console.WriteLine($"\n## {suite.Name}: {suite.Summary}\n");
    suite.Run();
}

return 0;
