using System.Security.Cryptography;
using System.Text;

namespace Calendaring.Hosting.Live;

/// <summary>
/// What an announcement is about, or a page listens for. Names are hashed, so that any name fits a
/// backplane's message and none is given away there.
/// </summary>
/// <param name="Record">Stands for the record's type.</param>
/// <param name="Channel">Stands for a part of its records, such as a tenant's; null for all.</param>
internal readonly record struct Subject(string Record, string? Channel)
{
    private const int KeyBytes = 8;

    /// <summary>Channels often come from routes, which ignore case.</summary>
    public static Subject Of<T>(string? channel) =>
        new(
            KeyOf(typeof(T).ToString()),
            channel is null ? null : KeyOf(channel.ToUpperInvariant())
        );

    private static string KeyOf(string name) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)), 0, KeyBytes);
}
