using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Calendaring;

/// <summary>
/// The base of what views are made of. It keeps their properties in a trimmed program, where loaded
/// templates look them up.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)]
public abstract class TemplateModel
{
    private protected TemplateModel() { }
}
