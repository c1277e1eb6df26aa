using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Calendaring.Hosting.Requests;

/// <summary>
/// Writes the JSON that the script reads. Apostrophes, ampersands and angle brackets are escaped,
/// so it may stand as it is in an attribute in single quotes.
/// </summary>
internal static class Json
{
    /// <summary>An object with the members that a callback writes.</summary>
    public static string Object(Action<Utf8JsonWriter> writeMembers)
    {
        var output = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(output))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(output.WrittenSpan);
    }
}
