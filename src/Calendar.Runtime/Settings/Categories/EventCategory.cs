using Calendaring.Settings.Categories;

namespace Calendaring;

/// <summary>
/// One status, type or slot, with its label and colours. It prints as its <see cref="Name"/>.
/// </summary>
public sealed class EventCategory
{
    private readonly string? givenLabel;
    private readonly Swatch? givenSwatch;

    /// <summary>Describes the records whose status, type or slot has this name.</summary>
    /// <param name="name">
    /// The string, the enum member's name, or the number in invariant form.
    /// </param>
    /// <param name="color">
    /// A CSS colour: hex, <c>rgb()</c> or a name. Null takes one from the palette.
    /// </param>
    /// <param name="textColor">The colour of text on it. Null picks white or black.</param>
    /// <param name="label">What people read. Null means the name.</param>
    /// <exception cref="ArgumentException">A colour cannot be read.</exception>
    public EventCategory(
        string name,
        string? color = null,
        string? textColor = null,
        string? label = null
    )
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        Name = name;
        givenLabel = label;
        givenSwatch = ReadSwatch(color, textColor);
        Swatch = givenSwatch ?? Palette.Types.For(name);
        Mark = CategoryMarks.Initial(Label);
    }

    private EventCategory(
        string name,
        string? givenLabel,
        Swatch? givenSwatch,
        Swatch fallback,
        string? mark
    )
    {
        Name = name;
        this.givenLabel = givenLabel;
        this.givenSwatch = givenSwatch;
        Swatch = givenSwatch ?? fallback;
        Mark = mark ?? CategoryMarks.Initial(Label);
    }

    /// <summary>The value that records hold, as text.</summary>
    public string Name { get; }

    /// <summary>What people read.</summary>
    public string Label => givenLabel ?? Name;

    /// <summary>
    /// For a slot, the heading that it stands under with others, such as a floor or a team.
    /// </summary>
    public string? Group { get; init; }

    /// <summary>A letter or two from the label, for places too small for it.</summary>
    public string Mark { get; }

    /// <summary>The background, as CSS hex.</summary>
    public string Color => Swatch.Color;

    /// <summary>The colour of text on <see cref="Color"/>, as CSS hex.</summary>
    public string TextColor => Swatch.TextColor;

    internal Swatch Swatch { get; }

    /// <summary>The enum that the name comes from; null if it comes from none.</summary>
    internal Type? EnumType { get; private init; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>
    /// This category, with the label and colours that it leaves open taken from another.
    /// </summary>
    internal EventCategory Over(EventCategory? other)
    {
        var label = givenLabel ?? other?.givenLabel;
        var swatch = givenSwatch ?? other?.givenSwatch;
        return new EventCategory(Name, label, swatch, fallback: Swatch, mark: null)
        {
            EnumType = EnumType ?? other?.EnumType,
            Group = Group ?? other?.Group,
        };
    }

    /// <summary>This category as a member of a set.</summary>
    /// <param name="fallback">Its colours, unless it was given some; null to keep them.</param>
    /// <param name="mark">Null for its initial.</param>
    /// <param name="enumType">The enum that the set's names come from, if any.</param>
    internal EventCategory Finish(Swatch? fallback, string? mark, Type? enumType = null) =>
        new(Name, givenLabel, givenSwatch, fallback ?? Swatch, mark)
        {
            EnumType = enumType ?? EnumType,
            Group = Group,
        };

    private static Swatch? ReadSwatch(string? color, string? textColor)
    {
        if (color is null && textColor is null)
            return null;
        if (color is null)
            throw new ArgumentException(
                "A text colour needs a colour to stand on.",
                nameof(textColor)
            );

        var background = Swatch.Read(color, nameof(color));
        if (textColor is null)
            return Swatch.Of(background);

        return Swatch.Of(background, Swatch.Read(textColor, nameof(textColor)));
    }
}
