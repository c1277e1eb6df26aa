namespace Calendaring.Ics.Syntax;

/// <summary>Enumerates a property's parameters. A semicolon or a colon in quotes is only text.</summary>
/// <param name="written">All of them, each after its semicolon.</param>
internal ref struct Parameters(ReadOnlySpan<byte> written)
{
    private const int DateDigits = 8;

    private ReadOnlySpan<byte> rest = written;

    public Parameter Current { get; private set; }

    /// <summary>Whether one has a colon outside quotes, which other readers take for the end.</summary>
    public readonly bool HasBareColon => IndexOutsideQuotes(rest, (byte)':') >= 0;

    /// <summary>How many bytes stand before the colon of the value; all, if there is none.</summary>
    /// <param name="afterName">The rest of a line.</param>
    /// <param name="holdsTimes">Whether the value starts with a date.</param>
    public static int LengthOf(ReadOnlySpan<byte> afterName, bool holdsTimes)
    {
        if (afterName is [] or [(byte)':', ..])
            return 0;

        // A quote that is never closed is only a character.
        var colon = IndexOutsideQuotes(afterName, (byte)':');
        if (colon < 0)
            colon = afterName.IndexOf((byte)':');
        if (colon < 0)
            return afterName.Length;

        return holdsTimes ? ColonBeforeDate(afterName, colon) : colon;
    }

    public readonly Parameters GetEnumerator() => this;

    public bool MoveNext()
    {
        if (rest.IsEmpty)
            return false;

        rest = rest[1..];
        var length = IndexOutsideQuotes(rest, (byte)';');
        Current = new Parameter(length < 0 ? rest : rest[..length]);
        rest = rest[Current.Written.Length..];
        return true;
    }

    /// <summary>The value of the first of that name; empty if there is none.</summary>
    public readonly ReadOnlySpan<byte> Find(ReadOnlySpan<byte> name)
    {
        foreach (var parameter in this)
        {
            if (parameter.IsNamed(name))
                return parameter.Value;
        }
        return default;
    }

    /// <summary>Outlook leaves the quotes off zones such as "(UTC+02:00) Athens".</summary>
    private static int ColonBeforeDate(ReadOnlySpan<byte> text, int firstColon)
    {
        for (var colon = firstColon; colon + DateDigits < text.Length; colon++)
        {
            if (
                text[colon] == ':'
                && !text.Slice(colon + 1, DateDigits).ContainsAnyExceptInRange((byte)'0', (byte)'9')
            )
                return colon;
        }
        return firstColon;
    }

    private static int IndexOutsideQuotes(ReadOnlySpan<byte> text, byte wanted)
    {
        var position = 0;
        while (text[position..].IndexOfAny(wanted, (byte)'"') is >= 0 and var distance)
        {
            position += distance;
            if (text[position] == wanted)
                return position;

            var quoted = text[(position + 1)..].IndexOf((byte)'"');
            if (quoted < 0)
                break;
            position += quoted + "\"\"".Length;
        }
        return -1;
    }
}
