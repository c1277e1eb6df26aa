namespace Calendaring.Views;

internal static class VisibleHours
{
    public static (int First, int Last) Minutes(int firstHour, int lastHour) =>
        firstHour < lastHour
            ? (firstHour * 60, lastHour * 60)
            : throw new ArgumentException(
                $"FirstHour, {firstHour}, must be before LastHour, {lastHour}."
            );
}
