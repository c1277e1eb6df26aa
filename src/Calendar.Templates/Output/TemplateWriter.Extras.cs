using System.Diagnostics.CodeAnalysis;
using Calendaring.Templates.Output.Exports;
using Calendaring.Templates.Output.Values;

namespace Calendaring.CompilerServices;

// What object.to_json must know of the extras.
public sealed partial class TemplateWriter
{
    internal JsonMembers JsonMembers => field ??= new JsonMembers(this);

    /// <summary>
    /// Notes an extra's declared type, which is all that JSON may show of it. For a delegate, give
    /// the type of its result and no value.
    /// </summary>
    /// <returns>This writer.</returns>
    public TemplateWriter Declare<TExtra>(object? value = null)
    {
        JsonMembers.Extras.Add(value, typeof(TExtra));
        return this;
    }

    /// <summary>Does nothing but keep trimming from taking the type's members.</summary>
    /// <returns>This writer.</returns>
    public TemplateWriter Keep<[DynamicallyAccessedMembers(DeclaredType.Readable)] TOwner>() =>
        this;
}
