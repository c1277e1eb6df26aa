using System.Globalization;
using System.Reflection;
using CsCheck;
using NodaTime.Testing;
using NodaTime.Text;

namespace Calendaring.Tests;

/// <summary>
/// Short ways to write the dates, clocks and properties that every test project uses.
/// </summary>
internal static class Kit
{
    public static string Root { get; } =
        typeof(Kit)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(item => item.Key == "RepositoryRoot")
            .Value;

    public static LocalDate June(int day) => new(2026, 6, day);

    /// <summary>"06-09 08:00" in 2026, or with a year before it.</summary>
    public static LocalDateTime At(string text) =>
        LocalDateTimePattern
            .CreateWithInvariantCulture("uuuu-MM-dd HH:mm")
            .Parse(text.Length == 11 ? "2026-" + text : text)
            .Value;

    public static Instant Utc(string text) => At(text).InUtc().ToInstant();

    public static NodaTime.IClock ClockAt(string text) => new FakeClock(Utc(text));

    public static string Iso(LocalDate date) => LocalDatePattern.Iso.Format(date);

    public static string Join<T>(IEnumerable<T> items) =>
        string.Join(
            ' ',
            items.Select(item => Convert.ToString(item, CultureInfo.InvariantCulture))
        );

    public static T Under<T>(string culture, Func<T> work)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    public static Gen<T> OneOf<T>(params T[] values) =>
        Gen.Int[0, values.Length - 1].Select(index => values[index]);

    /// <summary>
    /// Checks a property on the same cases in every run. CsCheck's own seed fixes only the first
    /// case.
    /// </summary>
    public static void Holds<T>(this Gen<T> cases, Action<T> property, int count = 200)
    {
        for (var i = 1; i <= count; i++)
            cases.Sample(
                property,
                seed: new PCG(1, (ulong)i * 0x9E3779B97F4A7C15).ToString(),
                iter: 1,
                threads: 1
            );
    }
}
