using Calendaring.Events;
using Calendaring.Settings.Categories;

namespace Calendaring.Editing.Forms;

/// <summary>
/// Makes the fields of a record's members, with the choices that a calendar offers.
/// </summary>
internal static class MemberFields
{
    public static MemberField[] Of<T>(RecordForm form, RecordSet<T> records) =>
        [
            .. form
                .Fields.Where(member => member.Write is not null)
                .Select(member => Of(member, records)),
        ];

    private static MemberField Of<T>(RecordField member, RecordSet<T> records)
    {
        var settings = records.Settings;
        return member.Role switch
        {
            FieldRole.Slot => Offer(records.Slots, (accessor, item) => accessor.GetSlot(item)),
            FieldRole.Status => Offer(settings.Statuses, (accessor, item) =>
                accessor.GetStatus(item)
            ),
            FieldRole.Type => Offer(settings.Types, (accessor, item) =>
                accessor.GetEventType(item)
            ),
            _ => new MemberField(member, settings, known: [], isDeclared: false),
        };

        MemberField Offer(CategorySet categories, Func<EventAccessor<T>, T, string?> nameOf)
        {
            var names = Enumerable
                .Range(0, records.Items.Length)
                .Select(position => nameOf(records.AccessorAt(position), records.Items[position]));
            if (member.Role == FieldRole.Slot)
                names = names.Concat(settings.Availability.NamedSlots);

            var used = names.Distinct().Select(categories.Find).OfType<EventCategory>();
            var known = categories.Sort(categories.Declared.Union(used), settings.Formats.Culture);
            return new MemberField(
                member,
                settings,
                known,
                isDeclared: categories.Declared.Count > 0
            );
        }
    }
}
