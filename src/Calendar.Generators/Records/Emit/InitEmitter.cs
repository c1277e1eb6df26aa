using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using static Calendaring.Generators.Support.CodeWriter;

namespace Calendaring.Generators.Records.Emit;

/// <summary>Writes the unsafe accessors that call init accessors on a class's fresh copy.</summary>
internal sealed class InitEmitter(EventType record, ShortNames names)
{
    private const string CompilerServices = "global::System.Runtime.CompilerServices";

    private readonly List<MemberWrite> used = [];

    /// <summary>The method that takes the copy and the value. It is written later.</summary>
    public string MethodFor(MemberWrite write)
    {
        used.Add(write);
        var init = write.Member.Init!;
        return init.IsGeneric
            ? $"{ClassName(write)}{names.Of(init.TypeArguments)}.Init"
            : $"Init{write.Key}";
    }

    /// <summary>Writes, inside the accessor, those of types that are not generic.</summary>
    public void EmitMethods(CodeWriter code)
    {
        foreach (var write in used.Where(write => !write.Member.Init!.IsGeneric))
        {
            var init = write.Member.Init!;
            string[] parameters =
            [
                $"{names.Of(init.Owner)} item",
                $"{names.Of(init.ValueType)} value",
            ];
            code.Gap().Line($"[UnsafeAccessor(UnsafeAccessorKind.Method, {NameArgument(write)})]");
            code.List($"private static extern void Init{write.Key}", parameters, ";");
        }
    }

    /// <summary>
    /// Writes the others, beside the accessor. Each needs a class with just the type parameters of
    /// its owner, whose names may hide any short name.
    /// </summary>
    public void EmitClasses(CodeWriter code)
    {
        foreach (var write in used.Where(write => write.Member.Init!.IsGeneric))
        {
            var init = write.Member.Init!;
            var name = ClassName(write) + init.TypeParameters;
            code.Gap().Line(AllowObsolete);
            using (code.Block($"internal static class {name}{init.Constraints}"))
            {
                string[] arguments =
                [
                    $"{CompilerServices}.UnsafeAccessorKind.Method",
                    NameArgument(write),
                ];
                string[] parameters = [$"{init.Owner} item", $"{init.ValueType} value"];
                code.List($"[{CompilerServices}.UnsafeAccessor", arguments, "]");
                code.List("public static extern void Init", parameters, ";");
            }
        }
    }

    private static string NameArgument(MemberWrite write) =>
        $"Name = {Literal($"set_{write.Member.Name}")}";

    private string ClassName(MemberWrite write) => $"{record.Identifier}_Init{write.Key}Accessor";
}
