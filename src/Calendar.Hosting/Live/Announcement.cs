namespace Calendaring.Hosting.Live;

/// <summary>A backplane's message. Instances of different releases read each other's.</summary>
/// <param name="Sender">The id of the hub that it comes from.</param>
/// <param name="Subject">What changed.</param>
internal sealed record Announcement(string Sender, Subject Subject)
{
    private const string EveryChannel = "*";

    /// <summary>Null if it is not one of ours.</summary>
    public static Announcement? Parse(string message)
    {
        if (message.Split(' ') is not [var sender, var record, var channel])
            return null;

        var subject = new Subject(record, channel == EveryChannel ? null : channel);
        return new Announcement(sender, subject);
    }

    public override string ToString() =>
        $"{Sender} {Subject.Record} {Subject.Channel ?? EveryChannel}";
}
