using Microsoft.EntityFrameworkCore;

namespace Calendaring.Tests;

/// <summary>Roles inside the owned, complex and derived types of EF Core.</summary>
public sealed class PathQueryTests
{
    private static readonly LocalDate Day = new(2026, 6, 9);

    public static TheoryData<Type> Mappings =>
        [typeof(ComplexDb), typeof(OwnedDb), typeof(OptionalOwnedDb)];

    [Theory]
    [MemberData(nameof(Mappings))]
    public void The_database_filters_by_a_path(Type mapping)
    {
        using var db = Open(mapping);
        db.AddRange(RentalIn(2019), RentalIn(2026), RentalIn(2031));
        db.SaveChanges();

        var found = Assert.Single(db.Set<Rental>().Touching(Day, Day));
        Assert.Equal(2026, found.Term.From.Year);
    }

    [Theory]
    [MemberData(nameof(Mappings))]
    public void A_move_in_place_is_saved(Type mapping)
    {
        using var db = Open(mapping);
        var rental = RentalIn(2026);
        db.Add(rental);
        db.SaveChanges();

        db.Set<Rental>().ToCalendar().MoveInPlace(rental, new DateTime(2026, 6, 11, 14, 0, 0));
        db.SaveChanges();
        db.ChangeTracker.Clear();

        Assert.Equal(new DateTime(2026, 6, 11, 15, 0, 0), db.Set<Rental>().Single().Term.To);
    }

    [Fact]
    public void The_database_keeps_a_derived_record_that_reaches_the_range()
    {
        using var db = Open(typeof(DiaryDb));
        var newYear = new DateTime(2026, 1, 1);
        db.AddRange(
            new Note { Id = 1, From = newYear },
            new Note { Id = 2, From = new(2026, 6, 9) },
            new Absence
            {
                Id = 3,
                From = newYear,
                Until = new(2026, 7, 1),
            },
            new Absence
            {
                Id = 4,
                From = newYear,
                Until = new(2026, 2, 1),
            }
        );
        db.SaveChanges();

        var found = db.Set<Note>().OrderBy(note => note.Id).Touching(Day, Day);
        Assert.Equal([2, 3], found.Select(note => note.Id));
    }

    private static Rental RentalIn(int year) =>
        new() { Term = new(new(year, 6, 9, 9, 0, 0), new(year, 6, 9, 10, 0, 0)) };

    private static DbContext Open(Type mapping)
    {
        var db = (DbContext)Activator.CreateInstance(mapping);
        db.Database.OpenConnection();
        db.Database.EnsureCreated();
        return db;
    }

    public sealed record Term(DateTime From, DateTime To);

    [CalendarEvent(Start = "Term.From", End = "Term.To")]
    public sealed class Rental
    {
        public int Id { get; set; }

        public Term Term { get; set; }
    }

    [CalendarEvent(Start = nameof(From))]
    public class Note
    {
        public int Id { get; set; }

        public DateTime From { get; set; }
    }

    [CalendarEvent(End = nameof(Until))]
    public sealed class Absence : Note
    {
        public DateTime Until { get; set; }
    }

    public sealed class DiaryDb : MemoryDb
    {
        public DbSet<Note> Notes => Set<Note>();

        public DbSet<Absence> Absences => Set<Absence>();
    }

    public abstract class MemoryDb : DbContext
    {
        protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
            optionsBuilder.UseSqlite("Data Source=:memory:");
    }

    public sealed class ComplexDb : MemoryDb
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder) =>
            modelBuilder.Entity<Rental>().ComplexProperty(rental => rental.Term).IsRequired();
    }

    public sealed class OwnedDb : MemoryDb
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            var rentals = modelBuilder.Entity<Rental>().OwnsOne(rental => rental.Term, _ => { });
            rentals.Navigation(rental => rental.Term).IsRequired();
        }
    }

    public sealed class OptionalOwnedDb : MemoryDb
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder) =>
            modelBuilder.Entity<Rental>().OwnsOne(rental => rental.Term);
    }
}
