using Calendaring.Blazor.Forms;
using Calendaring.Hosting.Editor;

namespace Calendaring;

/// <summary>What your own form edits, and the ways to end it.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class CalendarDraft<T>
{
    private readonly OwnForm<T> form;

    internal CalendarDraft(OwnForm<T> form, DraftSession<T> session, bool canDelete)
    {
        this.form = form;
        Item = session.Draft;
        IsNew = session.IsNew;
        Scope = session.Scope;
        CanDelete = canDelete;
    }

    /// <summary>
    /// A shallow copy of the record, or of the part of a series that was chosen. Change its
    /// members, or replace it if it is immutable.
    /// </summary>
    public T Item { get; set; }

    /// <summary>Whether the record is new. It then has the range and the slot that were selected.</summary>
    public bool IsNew { get; }

    /// <summary>Which events of a series the person chose; <c>All</c> for any other record.</summary>
    public EditScope Scope { get; }

    /// <summary>Whether the record is stored, and the calendar has <c>OnDelete</c>.</summary>
    public bool CanDelete { get; }

    /// <summary>
    /// Checks the item, and gives it to <c>OnCreate</c> or <c>OnUpdate</c>. If it is refused, the
    /// dialog stays open and says why.
    /// </summary>
    public Task SaveAsync() => form.SaveAsync(this);

    /// <summary>Deletes the events that were chosen, without asking again.</summary>
    public Task DeleteAsync() => form.DeleteAsync(this);

    /// <summary>Closes the dialog, and stores nothing.</summary>
    public void Cancel() => form.Cancel(this);
}
