using System.ComponentModel;

namespace Calendaring.CompilerServices;

/// <summary>
/// Text that knows whether it is markup already, as captured, included and raw output is.
/// <c>default</c> is null.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct Markup
{
    private Markup(string? text, bool isHtml)
    {
        Text = text;
        IsHtml = isHtml && text is not null;
    }

    /// <summary>The characters; null for null.</summary>
    public string? Text { get; }

    /// <summary>Whether it prints as it is. Null never is markup.</summary>
    internal bool IsHtml { get; }

    /// <summary>Text that is still to be escaped.</summary>
    public static implicit operator Markup(string? text) => new(text, isHtml: false);

    /// <summary>The value as lists and objects hold it: a string, unless it is markup.</summary>
    public object? Box() => IsHtml ? (object)this : Text;

    /// <summary>The characters.</summary>
    public override string ToString() => Text ?? "";

    /// <summary>Text that is not to be escaped.</summary>
    internal static Markup Html(string? text) => new(text, isHtml: true);

    /// <summary>Other characters, of the same kind.</summary>
    internal Markup With(string? text) => new(text, IsHtml);
}
