using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;

namespace Harvest;

/// <summary>The site's database, in SQLite or PostgreSQL.</summary>
public sealed class HarvestDb(DbContextOptions<HarvestDb> options)
    : DbContext(options),
        IDataProtectionKeyContext
{
    public DbSet<Load> Loads => Set<Load>();

    public DbSet<Round> Rounds => Set<Round>();

    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var loads = modelBuilder.Entity<Load>();

        // A page asks for the loads that start near it, and for every series that started earlier.
        loads.HasIndex(load => load.Start);
        loads.HasIndex(load => load.Start, "IX_Loads_Series").HasFilter("\"Rule\" IS NOT NULL");

        // The times are wall-clock ones, and Npgsql's default column takes only UTC.
        if (Database.IsNpgsql())
        {
            loads.Property(load => load.Start).HasColumnType("timestamp");
            loads.Property(load => load.End).HasColumnType("timestamp");
            loads.PrimitiveCollection(load => load.Skipped).HasColumnType("timestamp[]");
        }
    }
}
