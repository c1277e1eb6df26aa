using System.Buffers.Text;
using System.Security.Cryptography;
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
    /// <summary>Change it with the ticket's format, and older tickets no longer open.</summary>
    private const string Purpose = "Calendaring.Undo.1";

    public string Seal(HttpContext http, UndoTicket ticket) =>
        Base64Url.EncodeToString(ProtectorOf(http).Protect(ticket.ToBytes()));

    /// <summary>Null for anything but a ticket of this calendar.</summary>
    public UndoTicket? Open(HttpContext http, string ticket)
    {
        try
        {
            var sealedBytes = Base64Url.DecodeFromChars(ticket);
            return UndoTicket.FromBytes(ProtectorOf(http).Unprotect(sealedBytes));
        }
        catch (Exception fault) when (fault is FormatException or CryptographicException)
        {
            return null;
        }
    }

    private IDataProtector ProtectorOf(HttpContext http) =>
        http
            .RequestServices.GetRequiredService<IDataProtectionProvider>()
            .CreateProtector(Purpose, calendarName);
}
