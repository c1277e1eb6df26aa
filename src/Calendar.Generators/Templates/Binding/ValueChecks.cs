using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared;
using Calendaring.Shared.Parsing;
using Scriban.Syntax;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>Checks that a value suits its use, and reports it if it does not.</summary>
internal sealed class ValueChecks(Reporter report)
{
    /// <summary>The value, or an unknown one if it cannot be printed.</summary>
    public BoundExpression Printable(ScriptNode source, BoundExpression value) =>
        CheckPrintable(source, value) ? value : Bound.Unknown;

    public bool CheckPrintable(ScriptNode source, BoundExpression value)
    {
        if (IsPrintable(value.Type))
            return true;

        var hint = value.Type.HasKeys ? LeftOutUses.PrintingAnObject : " Print one of its values.";
        report.WrongValue(source, $"Cannot print {value.Type.Description}.{hint}");
        return false;
    }

    /// <summary>The value, or an unknown one if it cannot be a number.</summary>
    public BoundExpression Numeric(ScriptExpression source, BoundExpression value)
    {
        if (value.Type.IsNumeric || value.Type.IsOpen)
            return value;

        var text = ScriptSyntax.TextOf(source);
        var message = $"A number is needed in '{text}', but there is {value.Type.Description}.";
        if (value.Type.IsTime)
        {
            message +=
                " For dates, use add_days and days_between, or an event's day_count and duration.";
        }
        if (value.Type is { IsList: true, IsDictionary: false })
            message += LeftOutUses.CalculatingWithAList;
        return report.WrongValue(source, message);
    }

    /// <summary>The enum's member of that name; null if there is none.</summary>
    public IFieldSymbol? EnumMember(ScriptNode source, ITypeSymbol enumType, string name)
    {
        var members = enumType.EnumMembers().ToList();
        if (members.Find(member => member.Name == name) is { } found)
            return found;

        var known = members.ConvertAll(member => member.Name);
        var meant = Names.Nearest(name, known);
        var hint = meant is null ? $" It has {string.Join(", ", known)}." : Names.Offer(meant);
        report.Misspelt(Rules.NoEnumName, source, (name, meant), enumType.Name, name, hint);
        return null;
    }

    private static bool IsPrintable(TemplateType type) =>
        !type.HasKeys
        && type.Symbol is not { TypeKind: TypeKind.Delegate }
        && !IsModelWithoutText(type.Symbol);

    /// <summary>A model that is not sealed may get its text from a derived type.</summary>
    private static bool IsModelWithoutText(ITypeSymbol? type) =>
        type is { IsSealed: true }
        && type.Lineage().Any(owner => owner.IsOurs("TemplateModel"))
        && type.GetMembers("ToString").IsEmpty;
}
