namespace Calendaring;

/// <summary>The roles that an event may show besides its title and its times.</summary>
[Flags]
public enum ShownRoles
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>See <see cref="EventDescriptionAttribute"/>.</summary>
    Description = 1,

    /// <summary>See <see cref="EventUrlAttribute"/>.</summary>
    Url = 2,

    /// <summary>See <see cref="EventColorAttribute"/>.</summary>
    Color = 4,

    /// <summary>See <see cref="EventStatusAttribute"/>.</summary>
    Status = 8,

    /// <summary>See <see cref="EventTypeAttribute"/>.</summary>
    Type = 16,

    /// <summary>See <see cref="EventSubtitleAttribute"/>.</summary>
    Subtitle = 32,

    /// <summary>All of these, and any that a later version adds.</summary>
    All = -1,
}
