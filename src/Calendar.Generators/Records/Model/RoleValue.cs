namespace Calendaring.Generators.Records.Model;

/// <summary>
/// What a role takes. This decides which types its member may have, and how the member is read.
/// </summary>
internal enum RoleValue
{
    /// <summary>A date, a timestamp or a time of day.</summary>
    Time,

    /// <summary>The date that a time of day lies on.</summary>
    Date,

    /// <summary>A length of time.</summary>
    Length,

    /// <summary>Yes or no.</summary>
    Flag,

    /// <summary>A time zone, or its id.</summary>
    Zone,

    /// <summary>A repeat rule, or its text.</summary>
    Rule,

    /// <summary>A list of dates or timestamps.</summary>
    DateList,

    /// <summary>Anything that can be printed.</summary>
    Text,

    /// <summary>A CSS colour.</summary>
    Color,

    /// <summary>One of a few values that events are grouped by.</summary>
    Category,

    /// <summary>An amount that can be added up.</summary>
    Number,

    /// <summary>Anything that a form has an input for, which is checked with the form.</summary>
    Input,
}
