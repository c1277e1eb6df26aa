namespace Calendaring.Bridges.Hosting.Forms;

/// <summary>
/// What a host puts around a form's fields. <see cref="EditorOptions"/> says what each is.
/// </summary>
internal sealed record FormFrame(string Heading, string Action, string CancelUrl)
{
    public string? Summary { get; init; }

    public string? SaveLabel { get; init; }

    public string? DeleteAction { get; init; }

    public bool ConfirmsDelete { get; init; }

    /// <summary>How many records like the new one the person has been told of.</summary>
    public int Twins { get; init; }
}
