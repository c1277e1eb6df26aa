using Microsoft.Extensions.Logging;

namespace Calendaring.Hosting.Editing;

/// <summary>What developers are told about edits, and users are not.</summary>
internal static partial class EditLog
{
    [LoggerMessage(LogLevel.Warning, "An edit was refused. {Cause}")]
    public static partial void Unwritable(ILogger logger, string cause);
}
