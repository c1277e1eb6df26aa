namespace Calendaring.Editing.Forms;

/// <summary>What was typed in a field cannot be taken. Its message is for the person.</summary>
internal sealed class FieldException(string message) : Exception(message);
