using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Emit;

/// <summary>
/// Writes the class that adds, to a record's accessor and query, those of its derived types.
/// </summary>
internal sealed class HierarchyEmitter(CodeWriter code, RecordModel model, ShortNames names)
{
    public void Emit()
    {
        code.Line("/// <summary>Reads and filters each derived record by its own roles.</summary>");
        var name = model.Type.HierarchyName + names.TypeParameters;
        code.Line(CodeWriter.AllowObsolete);
        using (code.Block($"internal static class {name}{names.Constraints}"))
        {
            code.Line(
                $"public static readonly EventAccessor<{names.Record}> Instance = Combine();"
            );
            EmitTouching();
            EmitCombine();
        }
    }

    private static string Hidden(EventType type, string className) =>
        $"global::{type.HiddenNamespace}.{className}";

    private void EmitCombine()
    {
        var accessor = $"EventAccessor<{names.Record}>";
        using (code.Gap().Block($"private static {accessor} Combine()"))
        {
            code.Line(
                $"{accessor} all = {model.Type.AccessorName}{names.TypeParameters}.Instance;"
            );
            foreach (var type in model.Derived.Select(derived => derived.Type))
            {
                var own = $"{Hidden(type, type.AccessorName)}.Instance";
                code.List("all = DerivedRecords.Include", ["all", own], ";");
            }
            code.Line("return all;");
        }
    }

    /// <summary>A type that adds no times stays out of the query, so need not be mapped.</summary>
    private void EmitTouching()
    {
        const string Range = "first, last, longestDays";
        var ownTimes = Hierarchies.DescentOf(model).TimeMembers;
        var withOtherTimes = model.Derived.Where(derived => !derived.TimeMembers.Equals(ownTimes));

        QueryEmitter.EmitSignature(code.Gap(), names);
        using (code.Block(header: null))
        {
            var ownQuery = model.Type.QueryName + names.TypeParameters;
            code.Line($"var kept = {ownQuery}.Touching(items, {Range});");
            foreach (var type in withOtherTimes.Select(derived => derived.Type))
            {
                code.List(
                    $"kept = DerivedRecords.Include<{names.Record}, {names.Of(type.Code)}>",
                    [
                        "items",
                        "kept",
                        $"own => {Hidden(type, type.QueryName)}.Touching(own, {Range})",
                    ],
                    ";"
                );
            }
            code.Line("return kept;");
        }
    }
}
