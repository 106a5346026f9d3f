using HeapLang;
using Microsoft.EntityFrameworkCore;

using var market = new Market();
await market.Database.OpenConnectionAsync();
await market.Database.MigrateAsync();
market.Prices.AddRange("15324".Select((digit, day) => new Price { Id = day + 1, Cents = digit }));
await market.SaveChangesAsync();
foreach (bool escapes in (bool[])[false, true])
{
    using var engine = new HeapEngine(new HeapOptions { AllowCSharp = escapes, Timeout = null });
    engine.Set("σ", market.Prices.OrderBy(price => price.Id).Select(price => price.Cents));
    Expect.Equal(4, await engine.EvaluateAsync<int>(escapes ? "lhs csharp { σ.Select(x => x * x) }" : "lhs σ"));
}

Console.Write("ok");
