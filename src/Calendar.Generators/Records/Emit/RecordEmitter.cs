using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Generators.Records.Emit;

/// <summary>Writes the generated file of one record.</summary>
/// <remarks>
/// The extension methods must be in the record's namespace, where any short name may mean a type of
/// the user's. So they are fully qualified, and only forward. The code that users step through is
/// in a namespace of ours, where short names are safe.
/// </remarks>
internal static class RecordEmitter
{
    public static string Emit(RecordModel model, LanguageVersion language)
    {
        var code = CodeWriter.ForFile(language);
        EmitExtensions(code, model);
        if (!model.IsBroken)
            EmitHiddenTypes(code.Gap(), model);
        return code.ToString();
    }

    private static void EmitExtensions(CodeWriter code, RecordModel model)
    {
        var extensions = new ExtensionsEmitter(code, model);
        if (model.Type.Namespace is not { } @namespace)
        {
            extensions.Emit();
            return;
        }

        using (code.Block($"namespace {@namespace}"))
            extensions.Emit();
    }

    private static void EmitHiddenTypes(CodeWriter code, RecordModel model)
    {
        using (code.Block($"namespace {model.Type.HiddenNamespace}"))
        {
            // Which aliases are needed is known only once the types are written.
            var names = new ShortNames(model.Type);
            var types = code.Draft();
            new AccessorEmitter(types, model, names).Emit();
            new QueryEmitter(types.Gap(), model, names).Emit();
            if (model.Derived.Count > 0)
                new HierarchyEmitter(types.Gap(), model, names).Emit();

            foreach (var directive in names.UsingDirectives())
                code.Line(directive);
            code.Gap().Append(types);
        }
    }
}
