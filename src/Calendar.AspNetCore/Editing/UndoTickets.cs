using System.Buffers.Text;
using System.Security.Cryptography;
using Calendaring.AspNetCore.Requests;
using Calendaring.Bridges.Hosting;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.DependencyInjection;

namespace Calendaring.AspNetCore.Editing;

/// <summary>
/// Seals undo tickets, so that a browser can bring one back but not write one. It uses the keys
/// that antiforgery tokens already need.
/// </summary>
internal sealed class UndoTickets(string calendarName)
{
    /// <summary>A ticket lists every exception of a series.</summary>
    public const int MaxBytes = 2_000_000;

    /// <summary>Change it with the ticket's format, and older tickets no longer open.</summary>
    private const string Purpose = "Calendaring.Undo.1";

    public string Seal(HttpContext http, UndoTicket ticket) =>
        Base64Url.EncodeToString(ProtectorOf(http).Protect(ticket.ToBytes()));

    /// <exception cref="BadParameterException">The form has no ticket of this calendar.</exception>
    public UndoTicket Open(HttpContext http, Parameters form)
    {
        try
        {
            var sealedBytes = Base64Url.DecodeFromChars(form.Required("ticket", MaxBytes));
            return UndoTicket.FromBytes(ProtectorOf(http).Unprotect(sealedBytes));
        }
        catch (Exception fault) when (fault is FormatException or CryptographicException)
        {
            throw form.Bad("ticket", "must be one that an edit of this calendar gave");
        }
    }

    private IDataProtector ProtectorOf(HttpContext http) =>
        http
            .RequestServices.GetRequiredService<IDataProtectionProvider>()
            .CreateProtector(Purpose, calendarName);
}
