using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using static Calendaring.Generators.Support.CodeWriter;

namespace Calendaring.Generators.Templates.Emit;

/// <summary>Writes the other half of a partial method, around its template's statements.</summary>
internal static class MethodEmitter
{
    /// <param name="method">The method.</param>
    /// <param name="template">
    /// Null after an error. The method then gets a body all the same, so that the error stays the
    /// only one.
    /// </param>
    public static string Emit(TemplateMethod method, BoundTemplate? template)
    {
        var symbol = method.Symbol;
        var code = ForFile(symbol.NamespaceName());
        var types = symbol
            .ContainingType.Nesting()
            .ConvertAll(type =>
                code.Block(
                    $"partial {Keyword(type)} {Identifier(type.Name)}{type.TypeParameters.Angled()}"
                )
            );
        var parameters = symbol.Parameters.Select(
            (parameter, i) =>
                $"{Modifier(parameter, i == 0 && symbol.IsExtensionMethod)}{parameter.Type.Code()} {Identifier(parameter.Name)}"
        );
        using (
            code.Block(
                $"{method.Modifiers} {symbol.ReturnType.Code()} {Identifier(symbol.Name)}{symbol.TypeParameters.Angled()}({string.Join(", ", parameters)}){symbol.TypeParameters.Constraints()}"
            )
        )
        {
            if (template is null)
                code.Line(
                    "throw new global::System.InvalidOperationException(\"The template has errors.\");"
                );
            else
                EmitBody(code, method, template);
        }
        types.ForEach(type => type.Dispose());
        return code.ToString();
    }

    private static void EmitBody(CodeWriter code, TemplateMethod method, BoundTemplate template)
    {
        var output = method.Destination is { } destination ? Identifier(destination.Name) : null;
        var isBorrowed = method.Destination?.Type.Name == "TemplateWriter";
        var (page, fault) = (
            isBorrowed ? output! : template.Names.For("page", "page"),
            template.Names.For("fault", "fault")
        );
        if (!isBorrowed)
            code.Line(
                $"using var {page} = new {TemplateType.Services}TemplateWriter({Identifier(method.View!.Name)}, {Literal(method.Path)}{(output is null ? "" : ", " + output)});"
            );

        var render = template.Names.For("render", "Render");
        using (code.Block("try"))
            code.Line($"{render}();");
        using (code.Block($"catch (global::System.Exception {fault}) when ({page}.Owns({fault}))"))
            code.Line($"throw {page}.Fault({fault});");
        if (!isBorrowed)
            code.Line($"{(output is null ? "return " : "")}{page}.Finish();");

        new StatementEmitter(code, page, template.Names).Emit(
            template.Main with
            {
                Name = render,
            },
            isNested: isBorrowed
        );
        code.Line("#line default");
    }

    private static string Keyword(INamedTypeSymbol type) =>
        type.TypeKind == TypeKind.Interface
            ? "interface"
            : (type.IsRecord ? "record " : "") + (type.IsValueType ? "struct" : "class");

    private static string Modifier(IParameterSymbol parameter, bool isThis) =>
        (
            isThis ? "this "
            : parameter.IsParams ? "params "
            : ""
        )
        + parameter.RefKind switch
        {
            RefKind.None => "",
            RefKind.Ref => "ref ",
            RefKind.Out => "out ",
            RefKind.In => "in ",
            _ => "ref readonly ",
        };
}
