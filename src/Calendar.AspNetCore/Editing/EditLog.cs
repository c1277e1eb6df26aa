using Microsoft.Extensions.Logging;

namespace Calendaring;

internal static partial class EditLog
{
    [LoggerMessage(LogLevel.Warning, "An edit was refused. {Cause}")]
    public static partial void Unwritable(ILogger logger, string cause);
}
