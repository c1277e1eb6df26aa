using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using static Calendaring.Generators.Support.CodeWriter;

namespace Calendaring.Generators.Records.Emit;

/// <summary>Writes the unsafe accessors that call init accessors on a class's fresh copy.</summary>
internal sealed class InitEmitter(EventType record, ShortNames names)
{
    private const string CompilerServices = "global::System.Runtime.CompilerServices";

    private readonly List<InitCall> used = [];

    /// <summary>The method that takes the copy and the value. It is written later.</summary>
    public string MethodFor(Member member, string key)
    {
        var call = new InitCall(member, key);
        used.Add(call);
        var init = call.Member.Init!;
        return init.IsGeneric
            ? $"{ClassName(call)}{names.Of(init.TypeArguments)}.Init"
            : $"Init{call.Key}";
    }

    /// <summary>Writes, inside the accessor, those of types that are not generic.</summary>
    public void EmitMethods(CodeWriter code)
    {
        foreach (var call in used.Where(call => !call.Member.Init!.IsGeneric))
        {
            var init = call.Member.Init!;
            string[] parameters =
            [
                $"{names.Of(init.Owner)} item",
                $"{names.Of(init.ValueType)} value",
            ];
            code.Gap().Line($"[UnsafeAccessor(UnsafeAccessorKind.Method, {NameArgument(call)})]");
            code.List($"private static extern void Init{call.Key}", parameters, ";");
        }
    }

    /// <summary>
    /// Writes the others, beside the accessor. Each needs a class with just the type parameters of
    /// its owner, whose names may hide any short name.
    /// </summary>
    public void EmitClasses(CodeWriter code)
    {
        foreach (var call in used.Where(call => call.Member.Init!.IsGeneric))
        {
            var init = call.Member.Init!;
            var name = ClassName(call) + init.TypeParameters;
            code.Gap().Line(AllowObsolete);
            using (code.Block($"internal static class {name}{init.Constraints}"))
            {
                string[] arguments =
                [
                    $"{CompilerServices}.UnsafeAccessorKind.Method",
                    NameArgument(call),
                ];
                string[] parameters = [$"{init.Owner} item", $"{init.ValueType} value"];
                code.List($"[{CompilerServices}.UnsafeAccessor", arguments, "]");
                code.List("public static extern void Init", parameters, ";");
            }
        }
    }

    private static string NameArgument(InitCall call) =>
        $"Name = {Literal($"set_{call.Member.Name}")}";

    private string ClassName(InitCall call) => $"{record.Identifier}_Init{call.Key}Accessor";

    /// <summary>A member, and what tells it from the others in the names of methods.</summary>
    private sealed record InitCall(Member Member, string Key);
}
