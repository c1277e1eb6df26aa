using System.Text;

namespace Calendaring.Ics.Syntax;

/// <summary>One NAME=VALUE of a property.</summary>
internal readonly ref struct Parameter(ReadOnlySpan<byte> written)
{
    private readonly int equalsSign = written.IndexOf((byte)'=');

    public ReadOnlySpan<byte> Written { get; } = written;

    /// <summary>Empty for a bare word, as vCalendar allowed.</summary>
    public ReadOnlySpan<byte> Name => Written[..Math.Max(equalsSign, 0)].Trim((byte)' ');

    /// <summary>Without its quotes.</summary>
    public ReadOnlySpan<byte> Value => Written[(equalsSign + 1)..].Trim(" \t\""u8);

    public bool SaysQuotedPrintable =>
        (Name.IsEmpty || IsNamed("ENCODING"u8))
        && Ascii.EqualsIgnoreCase(Value, QuotedPrintable.Name);

    public bool IsNamed(ReadOnlySpan<byte> name) => Ascii.EqualsIgnoreCase(Name, name);
}
