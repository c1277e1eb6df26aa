using System.Text.Json;
using Calendaring.Hosting.Hosts;
using Calendaring.Hosting.Requests;
using Calendaring.Time;

namespace Calendaring.Hosting.Pages;

/// <summary>
/// Sends all of a day's events, for a click on it or on "+N more". The markup may have only some of them.
/// </summary>
internal sealed class DayEndpoint<T>(ICalendarHost<T> host)
{
    public async Task<Reply> AnswerAsync(Parameters parameters)
    {
        var date = parameters.Date("day") ?? throw parameters.Missing("day");
        var calendar = await host.CalendarAsync(DayRange.Of(date, date));
        var events = calendar.Between(date, date);
        var startingThatDay = events.Where(occurrence => occurrence.FirstDate == date);

        var reply = Json.Object(json =>
        {
            json.WriteNumber("sum", startingThatDay.Sum(occurrence => occurrence.Quantity ?? 0));
            json.WriteStartArray("events");
            foreach (var occurrence in events)
                WriteEvent(json, occurrence);
            json.WriteEndArray();
        });
        return Reply.OfJson(reply);
    }

    private static void WriteEvent(Utf8JsonWriter json, Occurrence<T> occurrence)
    {
        json.WriteStartObject();
        json.WriteString("id", occurrence.Id);
        json.WriteString("title", occurrence.Title);
        json.WriteString("start", occurrence.IsoStart.ToString());
        json.WriteString("end", occurrence.IsoEnd.ToString());
        json.WriteString("slot", occurrence.Slot?.Name);
        json.WriteString("timeText", occurrence.TimeText);
        json.WriteString("url", occurrence.Url);
        json.WriteString("color", occurrence.Color);
        json.WriteString("textColor", occurrence.TextColor);
        json.WriteBoolean("isAllDay", occurrence.IsAllDay);
        json.WriteBoolean("isCancelled", occurrence.IsCancelled);
        if (occurrence.Quantity is { } quantity)
            json.WriteNumber("quantity", quantity);
        json.WriteEndObject();
    }
}
