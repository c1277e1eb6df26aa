using Microsoft.Extensions.DependencyInjection;

namespace Calendaring.Tests.Editor;

/// <summary>A server with a shelf of lessons, and someone who asks it for forms.</summary>
public abstract class FormTest : IAsyncLifetime
{
    private WebApplication app;

    protected Shelf<Lesson> Lessons { get; } = Shelf.OfLessons();

    protected Visitor Visitor { get; } = new();

    protected Lesson Stored => Assert.Single(Lessons.Items);

    public async Task InitializeAsync()
    {
        var builder = LocalHost.CreateBuilder();
        builder.Services.AddAntiforgery();
        app = builder.Build();
        app.MapCalendar("/lessons", Lessons.Setup);
        MapMore(app);
        await app.StartAsync();
        Visitor.BaseAddress = new Uri(app.Urls.Single());
    }

    public async Task DisposeAsync()
    {
        Visitor.Dispose();
        await app.DisposeAsync();
    }

    protected virtual void MapMore(WebApplication app) { }

    protected Task<FormPage> Open(string url) => FormPage.Open(Visitor, url);

    protected Task<FormPage> OpenBlank(string more = "") =>
        Open(
            $"/lessons/form?form.start=2026-06-10T10:00&form.end=2026-06-10T11:00&form.slot=Studio{more}"
        );

    /// <summary>Stores a lesson, and opens its occurrence at 10:00 on a day of June.</summary>
    protected Task<FormPage> OpenStored(Lesson lesson, int day = 9)
    {
        Lessons.Items.Add(lesson);
        return Open($"/lessons/form?form.id=1&form.start=2026-06-{day:00}T10:00:00%2B02:00");
    }
}
