using Calendaring.Bridges.Hosting.Forms;
using Calendaring.Hosting.Requests;

namespace Calendaring.Hosting.Editor;

/// <summary>
/// Reads what the editor's form posts. Any name that is not a field's is passed over,
/// unless the post says that it is direct.
/// </summary>
internal static class PostedForms
{
    public const int MaxBytes = 2_000_000;

    /// <summary>How many records like the new one the person knows of.</summary>
    public const string Twins = "twins";

    /// <summary>
    /// Set by code that posts without opening the form. It was shown no values that could have gone
    /// stale, and it may misspell a member.
    /// </summary>
    private const string Direct = "direct";

    private const string MemberPrefix = "item.";

    /// <summary>A form as it was posted.</summary>
    /// <param name="posted">The post.</param>
    /// <param name="opened">The form as it would open now, which says what fields it has.</param>
    /// <param name="isNew">
    /// Whether the record is new, so that nobody else can have changed it.
    /// </param>
    /// <param name="text">The calendar's words.</param>
    public static FormState Read(Parameters posted, FormState opened, bool isNew, CalendarText text)
    {
        var isDirect = posted.Text(Direct) is not null;
        if (isDirect)
            CheckMembers(posted, opened);

        var was = isNew || isDirect ? opened.Was : WasIn(posted, opened.Was.Keys);
        var scope = (EditScope?)posted.Choice(FormNames.Scope, FormNames.Scopes);
        return new FormState
        {
            Values = ValuesIn(posted, was),
            Was = was,
            Repeat = opened.Repeat is null ? null : EditorRepeat.Read(posted, text),
            Scopes = opened.Scopes,
            Scope = scope is { } chosen && opened.Scopes.Contains(chosen) ? scope : null,
        };
    }

    /// <summary>A form whose record has gone, from the post alone.</summary>
    public static FormState ReadOrphan(Parameters posted, FormLayout layout, CalendarText text)
    {
        var was = WasIn(posted, layout.Names);
        return new FormState
        {
            Values = ValuesIn(posted, was),
            Was = was,
            Repeat = EditorRepeat.Read(posted, text),
        };
    }

    private static void CheckMembers(Parameters posted, FormState opened)
    {
        var known = opened.Was.Keys.Where(IsMember).ToArray();
        var given = posted.Pairs.Select(pair => pair.Name).Where(IsMember);
        if (given.Except(known, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
            throw posted.Bad(
                unknown,
                $"is not among the form's fields: {string.Join(", ", known)}"
            );

        static bool IsMember(string name) =>
            name.StartsWith(MemberPrefix, StringComparison.Ordinal);
    }

    private static Dictionary<string, string> WasIn(Parameters posted, IEnumerable<string> names) =>
        names
            .Where(name => posted.All(FormNames.Was + name).Length > 0)
            .ToDictionary(name => name, name => TextOf(posted, FormNames.Was + name)!);

    private static Dictionary<string, string> ValuesIn(
        Parameters posted,
        Dictionary<string, string> was
    ) => was.ToDictionary(old => old.Key, old => TextOf(posted, old.Key) ?? old.Value);

    /// <summary>A checked box posts after its hidden field, so the last value counts.</summary>
    private static string? TextOf(Parameters posted, string name) =>
        posted.All(name) is [.., var last] ? FormBridge.AsPosted(last) : null;
}
