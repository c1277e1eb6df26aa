namespace Calendaring.Shared.Parsing;

/// <summary>
/// What Scriban does with a kind of value and templates do not, on either path, so that a message
/// can tell it from a slip.
/// </summary>
/// <remarks>Each is added to a message, so it starts with a space.</remarks>
internal static class LeftOutUses
{
    public const string PrintingAnObject =
        " Printing an object whole is not supported: print its values, or use object.to_json.";

    public const string CalculatingWithAList =
        " Calculating with a list is not supported: use the array functions.";

    public const string ListingARecord =
        " Listing a record's members is not supported: name them, as in { tons: load.tons }.";
}
