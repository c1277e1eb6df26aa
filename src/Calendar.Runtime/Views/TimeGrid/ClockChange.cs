using Calendaring.Settings;

namespace Calendaring;

/// <summary>The wall-clock minutes of a day that the clocks skip, or go through twice.</summary>
public sealed class ClockChange : TemplateModel
{
    private ClockChange(int start, int end, bool isSkipped, CalendarText text) =>
        (StartMinute, EndMinute, IsSkipped, Label) = (
            start,
            end,
            isSkipped,
            isSkipped ? text.ClocksGoForward : text.ClocksGoBack
        );

    /// <summary>The first such minute.</summary>
    public int StartMinute { get; }

    /// <summary>The minute after the last.</summary>
    public int EndMinute { get; }

    /// <summary>True if they are skipped, false if they are repeated.</summary>
    public bool IsSkipped { get; }

    /// <summary>What happens, in words.</summary>
    public string Label { get; }

    internal static ClockChange? On(int day, CalendarSettings settings)
    {
        var midnight = day * TimeSpan.TicksPerDay;
        var from = Instant.FromUnixTimeTicks(midnight - TimeSpan.TicksPerDay);
        foreach (
            var after in settings.Zone.GetZoneIntervals(from, from + Duration.FromDays(3)).Skip(1)
        )
        {
            var before = settings.Zone.GetUtcOffset(after.Start - Duration.Epsilon);
            int Minute(Offset offset) =>
                (int)
                    Math.Clamp(
                        (after.Start.ToUnixTimeTicks() + offset.Ticks - midnight)
                            / TimeSpan.TicksPerMinute,
                        0,
                        1440
                    );
            var (was, becomes) = (Minute(before), Minute(after.WallOffset));
            if (was != becomes)
                return new(
                    Math.Min(was, becomes),
                    Math.Max(was, becomes),
                    was < becomes,
                    settings.Text
                );
        }
        return null;
    }
}
