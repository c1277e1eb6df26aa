using System.Globalization;

namespace Calendaring;

/// <summary>The values that a numeric setting may take, both ends included. The analyzer and the runtime check the same ones.</summary>
internal readonly record struct Bounds(double Least, double Most)
{
    public static readonly Bounds Positive = new(1, int.MaxValue);
    public static readonly Bounds Rows = new(0, int.MaxValue);
    public static readonly Bounds Days = new(1, 3_660);
    public static readonly Bounds Months = new(1, 120);

    public bool Contains(double value) => value >= Least && value <= Most;

    public string Complaint(string name, double value) => Most == int.MaxValue
        ? string.Format(CultureInfo.InvariantCulture, "{0} must be {1} or more, but is {2}.", name, Least, value)
        : string.Format(CultureInfo.InvariantCulture, "{0} must be from {1} to {2}, but is {3}.", name, Least, Most, value);

    public double Check(double value, string name) => Contains(value) ? value : throw new ArgumentOutOfRangeException(name, Complaint(name, value));

    public int Check(int value, string name) => (int)Check((double)value, name);

    public int? Check(int? value, string name) => value is { } given ? Check(given, name) : null;
}
