using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Calendaring.Hosting.Requests;

/// <summary>Writes the JSON that the script reads.</summary>
internal static class Json
{
    /// <summary>An object with the members that a callback writes.</summary>
    public static string Object(Action<Utf8JsonWriter> writeMembers)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }
}
