using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Calendaring.Tests;

public sealed class RequestLimitTests : IAsyncLifetime
{
    private WebApplication app;

    public Task InitializeAsync()
    {
        var builder = WebApplication.CreateBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddAntiforgery().AddDataProtection().UseEphemeralDataProtectionProvider();
        app = builder.Build();
        app.MapCalendar<Note>(
            "/notes",
            new()
            {
                Source = _ => Task.FromResult<IEnumerable<Note>>([Note.Hour]),
                Calendar = (notes, _) => notes.ToCalendar(),
                Save = _ => Task.FromResult(EditResult.Saved),
            }
        );
        app.MapRepeatPicker(
            "/repeat",
            new()
            {
                Load = _ => Task.FromResult(RepeatChoice.Create()),
                Save = (_, _) => Task.FromResult(Results.Ok()),
            }
        );
        return app.StartAsync();
    }

    public async Task DisposeAsync() => await app.DisposeAsync();

    [Theory]
    [InlineData("/notes/edit", 16_385, false, "16,384")]
    [InlineData("/notes/edit", 16_385, true, "16,384")]
    [InlineData("/repeat", 2_000_001, false, "2,000,000")]
    public async Task A_form_that_is_too_large(
        string path,
        int length,
        bool isChunked,
        string limit
    )
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, app.Urls.Single() + path)
        {
            Content = new FormUrlEncodedContent([new("a", new('b', length - 2))]),
        };
        (request.Headers.TransferEncodingChunked, request.Headers.ExpectContinue) = (
            isChunked,
            !isChunked
        );
        await AssertRefused(request, limit);
    }

    [Theory]
    [InlineData("date", 513, "512")]
    [InlineData("step", 3, "100")]
    public async Task A_parameter_that_is_too_large(string name, int digits, string limit)
    {
        using var request = new HttpRequestMessage(
            HttpMethod.Get,
            $"{app.Urls.Single()}/notes/fragment?{name}={new string('9', digits)}"
        );
        await AssertRefused(request, limit);
    }

    private static async Task AssertRefused(HttpRequestMessage request, string limit)
    {
        using var client = new HttpClient();
        using var reply = await client.SendAsync(request);
        Assert.Equal(HttpStatusCode.BadRequest, reply.StatusCode);
        Assert.Contains(limit, await reply.Content.ReadAsStringAsync());
    }
}
