using System.Globalization;
using Calendaring.Shared;

namespace Calendaring.Settings;

internal static class Cultures
{
    /// <summary>Without culture data, the runtime lists the invariant culture alone.</summary>
    private static readonly Lazy<bool> HasData = new(() =>
        CultureInfo.GetCultures(CultureTypes.NeutralCultures).Length > 1
    );

    public static CultureInfo Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (name.Length > 0 && !HasData.Value)
        {
            throw new ArgumentException(
                $"The culture '{name}' is not available, because this program runs in globalization-invariant mode. "
                    + "Set InvariantGlobalization to false and install ICU, or keep the invariant culture and use WeekStartsOn and WithText.",
                nameof(name)
            );
        }
        try
        {
            return CultureInfo.GetCultureInfo(name, predefinedOnly: true);
        }
        catch (CultureNotFoundException fault)
        {
            var known = CultureInfo
                .GetCultures(CultureTypes.AllCultures)
                .Select(culture => culture.Name);
            throw new ArgumentException(
                $"There is no culture '{name}'.{Names.DidYouMean(name.Replace("-UK", "-GB", StringComparison.OrdinalIgnoreCase), known)}",
                nameof(name),
                fault
            );
        }
    }
}
