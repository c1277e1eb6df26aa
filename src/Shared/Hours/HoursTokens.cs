namespace Calendaring.Shared.Hours;

/// <summary>Walks over the words, numbers, times and signs of opening hours.</summary>
internal sealed class HoursTokens
{
    private readonly string text;
    private int start;

    public HoursTokens(string text)
    {
        this.text = text;
        Advance();
    }

    /// <summary>Empty at the end of the text.</summary>
    public string Current { get; private set; } = "";

    public bool IsAtEnd => Current.Length == 0;

    /// <summary>The token after the current one.</summary>
    public string Next => TokenAt(SkipSpaces(start + Current.Length));

    public void Advance()
    {
        start = SkipSpaces(start + Current.Length);
        Current = TokenAt(start);
    }

    /// <summary>Passes the current token if it is this one, in any case.</summary>
    public bool Take(string token)
    {
        if (!Current.Equals(token, StringComparison.OrdinalIgnoreCase))
            return false;

        Advance();
        return true;
    }

    /// <summary>Blames the current token.</summary>
    /// <param name="advice">What could stand there, as a sentence.</param>
    public HoursMistakeException Mistake(string advice)
    {
        var place = IsAtEnd
            ? "end too soon"
            : FormattableString.Invariant($"cannot have '{Current}' at column {start + 1}");
        var message = $"The opening hours {place}. {advice}";
        return new HoursMistakeException(message, start, Current.Length);
    }

    private int SkipSpaces(int index)
    {
        while (index < text.Length && char.IsWhiteSpace(text[index]))
            index++;
        return index;
    }

    private string TokenAt(int index)
    {
        if (index == text.Length)
            return "";

        var end = index + 1;
        while (end < text.Length && GoesOn(text[index], end))
            end++;
        return text.Substring(index, end - index);
    }

    /// <summary>"08:30" and "24/7" are one token each.</summary>
    private bool GoesOn(char first, int index)
    {
        var next = text[index];
        if (char.IsLetter(first))
            return char.IsLetter(next);
        if (!char.IsDigit(first))
            return false;

        var isBeforeDigit = index + 1 < text.Length && char.IsDigit(text[index + 1]);
        return char.IsDigit(next) || (next is ':' or '/' or '.' && isBeforeDigit);
    }
}
