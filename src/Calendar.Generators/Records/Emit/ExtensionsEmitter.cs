using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Emit;

/// <summary>Writes the methods that users call: <c>ToCalendar</c> and <c>Touching</c>.</summary>
internal sealed class ExtensionsEmitter(CodeWriter code, RecordModel model)
{
    private const string LocalDate = "global::NodaTime.LocalDate";

    private readonly EventType type = model.Type;

    public void Emit()
    {
        var visibility = type.IsPublic ? "public" : "internal";
        code.Line($"/// <summary>Shows {type.Identifier} records on a calendar.</summary>");
        if (type.NamesRetiredType)
            code.Line(CodeWriter.AllowObsolete);
        using (code.Block($"{visibility} static class {type.ExtensionsName}"))
        {
            EmitToCalendar();
            EmitTouching();
            EmitTouchingForDateOnly();
        }
    }

    private void EmitToCalendar()
    {
        code.Line(
            "/// <summary>Makes a calendar of the records. The sequence is copied now.</summary>"
        );
        EmitSignature(
            $"global::Calendaring.EventCalendar<{type.Code}>",
            "ToCalendar",
            [$"this global::System.Collections.Generic.IEnumerable<{type.Code}> items"]
        );
        EmitBody("new", ["items", $"{Hidden(type.AccessorName)}.Instance"]);
    }

    private void EmitTouching()
    {
        code.Gap();
        code.Line("/// <summary>");
        code.Line("/// Keeps the records that may touch these days, both included, and the series");
        code.Line("/// that may. Giving the length of the longest single event lets an index on");
        code.Line("/// the start do the work.");
        code.Line("/// </summary>");
        EmitTouchingSignature(LocalDate);
        EmitBody($"{Hidden(type.QueryName)}.Touching", ["items", "first", "last", "longestDays"]);
    }

    private void EmitTouchingForDateOnly()
    {
        code.Gap().Line("/// <summary>The same, for DateOnly.</summary>");
        EmitTouchingSignature("global::System.DateOnly");

        var first = $"{LocalDate}.FromDateOnly(first)";
        var last = $"{LocalDate}.FromDateOnly(last)";
        EmitBody("Touching", ["items", first, last, "longestDays"]);
    }

    private void EmitTouchingSignature(string dateType)
    {
        var query = $"global::System.Linq.IQueryable<{type.Code}>";
        EmitSignature(
            query,
            "Touching",
            [
                $"this {query} items",
                $"{dateType} first",
                $"{dateType} last",
                "int? longestDays = null",
            ]
        );
    }

    private void EmitSignature(string returnType, string name, string[] parameters)
    {
        var head = $"public static {returnType} {name}{type.TypeParameters}";
        code.List(head, parameters, $"{type.Constraints} =>");
    }

    /// <summary>
    /// For a broken record the build has failed already. Callers still find the method, so the real
    /// mistake is the only error.
    /// </summary>
    private void EmitBody(string callee, string[] arguments)
    {
        using (code.Indent())
        {
            if (model.IsBroken)
            {
                var message = CodeWriter.Literal("The record's calendar attributes have errors.");
                code.List("throw new global::System.InvalidOperationException", [message], ";");
            }
            else
            {
                code.List(callee, arguments, ";");
            }
        }
    }

    /// <summary>The accessor's or the query's class, or the one that adds derived types.</summary>
    private string Hidden(string ownClass)
    {
        var className = model.Derived.Count > 0 ? type.HierarchyName : ownClass;
        return $"global::{type.HiddenNamespace}.{className}{type.TypeParameters}";
    }
}
