using System.Globalization;
using Calendaring.Events;

namespace Calendaring;

/// <summary>One cell of a heat map. A record belongs to the day on which it starts.</summary>
/// <typeparam name="T">The record.</typeparam>
public sealed class HeatmapDay<T> : DayModel
{
    private readonly HeatmapView<T> view;
    private readonly Totals totals;

    internal HeatmapDay(HeatmapView<T> view, int number, Totals totals, decimal? value, int level)
        : base(view, number)
    {
        this.view = view;
        this.totals = totals;
        Value = value;
        Level = level;
    }

    /// <summary>
    /// The records that start on the day. They are looked up when first asked for.
    /// </summary>
    public IReadOnlyList<Occurrence<T>> Events =>
        field ??= Count == 0 ? [] : view.Records.StartingOn(Number);

    /// <summary>Whether it has the class <c>matched</c>: some record starts on it.</summary>
    public bool Matched => Count > 0;

    /// <summary>Whether it has the class <c>hascount</c>: its quantity is above zero.</summary>
    public bool HasCount => Quantity > 0;

    /// <summary>
    /// The quantity, or the count if no record in view has one; null if the day has nothing to
    /// measure.
    /// </summary>
    public decimal? Value { get; }

    /// <summary>
    /// The intensity: from 1 up for positive values, from -1 down for negative ones, and 0 for zero
    /// and null.
    /// </summary>
    public int Level { get; }

    /// <summary>How much of the view's colour it takes, from 0 to 1.</summary>
    public double Opacity => view.Levels.OpacityOf(Level);

    /// <summary>Where it lies in the picture.</summary>
    public PixelBox Box => view.Layout.Cells[Number - view.Range.First];

    private protected override string OwnClasses =>
        string.Concat(Matched ? " matched" : "", HasCount ? " hascount" : "", LevelClasses());

    private protected override Totals AddUp() => totals;

    private string LevelClasses()
    {
        if (Value is null)
            return " missing";
        if (Value == 0)
            return " zero";

        var sign = Level < 0 ? " negative" : "";
        return string.Create(CultureInfo.InvariantCulture, $"{sign} level-{Math.Abs(Level)}");
    }
}
