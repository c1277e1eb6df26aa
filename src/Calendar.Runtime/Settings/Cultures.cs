using System.Globalization;
using Calendaring.Shared;

namespace Calendaring.Settings;

/// <summary>Finds cultures by name, and says why when it cannot.</summary>
internal static class Cultures
{
    /// <summary>Without culture data, the runtime lists the invariant culture alone.</summary>
    private static readonly Lazy<bool> HasData = new(() =>
        CultureInfo.GetCultures(CultureTypes.NeutralCultures).Length > 1
    );

    /// <exception cref="ArgumentException">
    /// There is no such culture, or the program runs without culture data.
    /// </exception>
    public static CultureInfo Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (name.Length > 0 && !HasData.Value)
            throw new ArgumentException(Unavailable(name), nameof(name));

        try
        {
            return CultureInfo.GetCultureInfo(name, predefinedOnly: true);
        }
        catch (CultureNotFoundException fault)
        {
            throw new ArgumentException(Unknown(name), nameof(name), fault);
        }
    }

    private static string Unavailable(string name) =>
        $"The culture '{name}' is not available, "
        + "because this program runs in globalization-invariant mode. "
        + "Set InvariantGlobalization to false and install ICU, "
        + "or keep the invariant culture and use WeekStartsOn and WithText.";

    private static string Unknown(string name)
    {
        // Whoever writes en-UK means en-GB, though other names are nearer in spelling.
        var meant = name.Replace("-UK", "-GB", StringComparison.OrdinalIgnoreCase);
        var known = CultureInfo
            .GetCultures(CultureTypes.AllCultures)
            .Select(culture => culture.Name);
        return $"There is no culture '{name}'.{Names.DidYouMean(meant, known)}";
    }
}
