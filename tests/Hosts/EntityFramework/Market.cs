using Microsoft.EntityFrameworkCore;

namespace Hosts;

internal sealed class Market : DbContext
{
    public DbSet<Price> Prices => Set<Price>();

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.UseSqlite("Data Source=:memory:");
}

internal sealed class Price
{
    public int Id { get; set; }

    public int Cents { get; set; }
}
