using Calendaring.Shared;

namespace Calendaring.Generators.Diagnostics;

/// <summary>
/// Every diagnostic, in the order of its row in docs/diagnostics.md. A message names the thing, the
/// cause and the way out.
/// </summary>
internal static class Rules
{
    private const string Category = "Calendar";

    /// <summary>
    /// For a rule with many causes, whose message is written where each is found.
    /// </summary>
    private const string WholeMessage = "{0}";

    // Records and their attributes

    public static readonly DiagnosticDescriptor NoStart = Error(
        "CAL101",
        "The event has no start",
        "'{0}' has no start. Put [EventStart] on a member, or name one with Start = nameof(...).{1}"
    );

    public static readonly DiagnosticDescriptor WrongType = Error(
        "CAL102",
        "The member's type does not fit its role",
        "'{0}' has the type '{1}', which cannot be an event's {2}. Use {3}."
    );

    public static readonly DiagnosticDescriptor RoleTwice = Error(
        "CAL103",
        "Two members have one role",
        "'{0}' cannot be the event's {1}, because '{2}' already is. Remove one of the two."
    );

    public static readonly DiagnosticDescriptor MixedTimes = Error(
        "CAL104",
        "The start and end are of different kinds",
        "The end '{0}' is {1}, but the start '{2}' is {3}. Make them the same kind."
    );

    public static readonly DiagnosticDescriptor TimeWithoutDate = Error(
        "CAL105",
        "A time of day has no date",
        "'{0}' is a time of day, which needs a date. "
            + "Put [EventDate] on the member that has it, or use a type with both."
    );

    public static readonly DiagnosticDescriptor NoSuchMember = Error(
        "CAL106",
        "There is no such member",
        "'{0}' has no property or field '{1}'.{2}"
    );

    public static readonly DiagnosticDescriptor Unreadable = Error(
        "CAL107",
        "The member cannot be read",
        "Generated code cannot read '{0}', because {1}. "
            + "Use an instance member with a public or internal getter."
    );

    public static readonly DiagnosticDescriptor UnusableType = Error(
        "CAL108",
        "The type cannot be an event",
        "'{0}' cannot be a calendar event, because {1}."
    );

    public static readonly DiagnosticDescriptor Misplaced = Error(
        "CAL109",
        "The attribute or option does not apply",
        WholeMessage
    );

    public static readonly DiagnosticDescriptor DeclaredTwice = Error(
        "CAL110",
        "The type is declared an event twice",
        "'{0}' is already a calendar event. Remove this attribute."
    );

    public static readonly DiagnosticDescriptor BadColor = Error(
        "CAL111",
        "The text is not a colour",
        "'{0}' is not a colour. " + CssColor.Forms + "."
    );

    public static readonly DiagnosticDescriptor SomeColors = Warning(
        "CAL112",
        "Only some enum members have a colour",
        "'{0}' has no [EventColor], though other members of '{1}' do, so it takes one from the "
            + "palette. Give it its own."
    );

    public static readonly DiagnosticDescriptor LowContrast = Warning(
        "CAL113",
        "The text colour is hard to read",
        "Text in '{0}' on '{1}' has a contrast of {2}:1, and WCAG AA asks for 4.5:1. "
            + "Use '{3}', or leave the text colour out."
    );

    public static readonly DiagnosticDescriptor NotAnEvent = Warning(
        "CAL114",
        "The type lacks [CalendarEvent]",
        "'{0}' has event attributes on its members, which do nothing by themselves. "
            + "Put [CalendarEvent] on the type."
    );

    public static readonly DiagnosticDescriptor PrintsTypeName = Warning(
        "CAL115",
        "The member's text would be the name of its type",
        "'{0}' has the type '{1}', which prints only its own name, so it is of no use as an "
            + "event's {2}. Name a member inside it by a path, or override ToString."
    );

    public static readonly DiagnosticDescriptor PathIgnored = Warning(
        "CAL116",
        "Only the last part of the nameof counts",
        "This nameof means the record's own '{0}'. Write \"{1}\" for the path, or \"{0}\"."
    );

    public static readonly DiagnosticDescriptor NoField = Error(
        "CAL117",
        "The member cannot have a field in the editor",
        "'{0}' cannot have a field in the editor, because {1}."
    );

    public static readonly DiagnosticDescriptor NoBlank = Warning(
        "CAL118",
        "The form cannot make a new record",
        "A blank '{0}' cannot be made, because it is abstract, has no constructor that generated "
            + "code can call, or requires a member that has no neutral value. "
            + "Set New = http => ... on this setup."
    );

    // The project

    public static readonly DiagnosticDescriptor OldLanguage = Error(
        "CAL130",
        "The project's version of C# is too old",
        "The code for '{0}' cannot be generated in C# {1}. "
            + "Set LangVersion to 10 or later, or leave it unset."
    );

    // CAL131, for an older framework, comes from RequireNet10.props: no generator runs there.

    // Compiled templates

    public static readonly DiagnosticDescriptor NoTemplate = Error(
        "CAL201",
        "The template file is missing",
        "There is no template '{0}'.{1}"
    );

    public static readonly DiagnosticDescriptor Syntax = Error(
        "CAL202",
        "The template cannot be parsed",
        WholeMessage
    );

    public static readonly DiagnosticDescriptor UnknownName = Error(
        "CAL203",
        "The name does not exist",
        WholeMessage
    );

    public static readonly DiagnosticDescriptor NoList = Error(
        "CAL204",
        "The loop is over something that is no list",
        "'{0}' is {1}, not a list. Loop over a list, or over a range such as 1..n."
    );

    public static readonly DiagnosticDescriptor BadCall = Error(
        "CAL205",
        "The function is unknown, or its arguments are wrong",
        WholeMessage
    );

    public static readonly DiagnosticDescriptor NoEnumName = Error(
        "CAL206",
        "The enum has no such name",
        "'{0}' has no member '{1}'.{2}"
    );

    public static readonly DiagnosticDescriptor CircularInclude = Error(
        "CAL207",
        "Templates include each other",
        "'{0}' includes itself: {1}. Break the circle, or use a func, which may call itself."
    );

    public static readonly DiagnosticDescriptor NotCompiled = Error(
        "CAL208",
        "The construct cannot be compiled",
        "A compiled template cannot use {0}. "
            + "Write it another way, or load this template with CalendarTemplate.Parse."
    );

    public static readonly DiagnosticDescriptor WrongValue = Error(
        "CAL209",
        "The value does not fit its use",
        WholeMessage
    );

    public static readonly DiagnosticDescriptor BadTemplateMethod = Error(
        "CAL210",
        "The method cannot hold a template",
        "'{0}' cannot be a compiled template. {1}."
    );

    public static readonly DiagnosticDescriptor Unprotected = Warning(
        "CAL211",
        "Escaping cannot protect the value here",
        "'{0}' is printed in {1}, where HTML escaping does not protect it. "
            + "{2}, or add '| raw' if you trust it."
    );

    public static readonly DiagnosticDescriptor AlwaysThrows = Warning(
        "CAL212",
        "This throws when it is rendered",
        "'{0}' will throw: {1}."
    );

    public static readonly DiagnosticDescriptor OrderedAsText = Warning(
        "CAL213",
        "An enum is put in order with text that is none of its names",
        "'{0}' has no member '{1}', so the two are compared as text.{2}"
    );

    public static readonly DiagnosticDescriptor UntypedIndex = Warning(
        "CAL214",
        "The type of an index is not known at build time",
        "The index '{0}' may not be a number, and a compiled template cannot use text there. "
            + "If it is always a number, write +({0})."
    );

    // Constant settings

    public static readonly DiagnosticDescriptor UnknownZone = Error(
        "CAL301",
        "There is no such time zone",
        "'{0}' is no IANA or Windows time zone id.{1}"
    );

    public static readonly DiagnosticDescriptor OutOfRange = Error(
        "CAL302",
        "The setting is out of range",
        WholeMessage
    );

    public static readonly DiagnosticDescriptor BadRule = Error(
        "CAL303",
        "The repeat rule cannot be read",
        WholeMessage
    );

    public static readonly DiagnosticDescriptor BadRuleInRecord = Warning(
        "CAL304",
        "A record is given a repeat rule that cannot be read",
        WholeMessage
    );

    public static readonly DiagnosticDescriptor BadHours = Error(
        "CAL305",
        "The opening hours cannot be read",
        WholeMessage
    );

    private static DiagnosticDescriptor Error(string id, string title, string message) =>
        new(id, title, message, Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    private static DiagnosticDescriptor Warning(string id, string title, string message) =>
        new(id, title, message, Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
}
