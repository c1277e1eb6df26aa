using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Parsing;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Microsoft.CodeAnalysis.CSharp;
using static Calendaring.Generators.Templates.Emit.Fragment;

namespace Calendaring.Generators.Templates.Emit;

/// <summary>Writes the other half of a partial method, around its template's statements.</summary>
internal sealed class MethodEmitter(
    TemplateMethod method,
    Imports imports,
    DebugPaths paths,
    LanguageVersion language
)
{
    private readonly MappedWriter code = new(paths);

    private bool HasFileScopedNamespaces => language >= LanguageVersion.CSharp10;

    /// <summary>The whole file.</summary>
    /// <param name="template">
    /// Null after an error. The method then gets a body all the same, so that the error stays the
    /// only one.
    /// </param>
    public string Emit(BoundTemplate? template)
    {
        var types = new Queue<INamedTypeSymbol>(method.Symbol.ContainingType.Nesting());
        if (!HasFileScopedNamespaces && method.Symbol.NamespaceName() is { } own)
            code.Block($"namespace {own}", () => EmitInside(types, template));
        else
            EmitInside(types, template);

        // The usings are known only now.
        return FileHeader() + code;
    }

    private static string Keyword(INamedTypeSymbol type) =>
        type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { IsRecord: true, IsValueType: true } => "record struct",
            { IsRecord: true } => "record",
            { IsValueType: true } => "struct",
            _ => "class",
        };

    private static string Modifier(IParameterSymbol parameter) =>
        parameter.RefKind switch
        {
            RefKind.None => parameter.IsParams ? "params " : "",
            RefKind.Ref => "ref ",
            RefKind.Out => "out ",
            RefKind.In => "in ",
            _ => "ref readonly ",
        };

    private string FileHeader()
    {
        var header = CodeWriter.ForFile(language);
        foreach (var name in imports.Namespaces)
            header.Line($"using {name};");
        if (HasFileScopedNamespaces && method.Symbol.NamespaceName() is { } own)
            header.Gap().Line($"namespace {own};");
        return header.Gap().ToString();
    }

    /// <summary>
    /// Declares the types around the method, outermost first, and then the method.
    /// </summary>
    private void EmitInside(Queue<INamedTypeSymbol> types, BoundTemplate? template)
    {
        if (types.Count == 0)
        {
            code.Block(MethodHeader(), template is null ? EmitFailure : () => EmitBody(template));
            return;
        }

        var type = types.Dequeue();
        var name = CodeWriter.Identifier(type.Name) + type.TypeParameters.Angled();
        code.Block($"partial {Keyword(type)} {name}", () => EmitInside(types, template));
    }

    private Fragment MethodHeader()
    {
        var symbol = method.Symbol;
        var result = imports.Shorten(symbol.ReturnType.Code());
        var name = CodeWriter.Identifier(symbol.Name) + symbol.TypeParameters.Angled();
        var constraints = imports.Shorten(symbol.TypeParameters.Constraints());
        var parameters = symbol.Parameters.Select(Declaration);
        return List($"{method.Modifiers} {result} {name}(", parameters, ")" + constraints);
    }

    private Fragment Declaration(IParameterSymbol parameter)
    {
        var receiver = method.Symbol.IsExtensionMethod && parameter.Ordinal == 0 ? "this " : "";
        var type = imports.Shorten(parameter.Type.Code());
        return $"{receiver}{Modifier(parameter)}{type} {CodeWriter.Identifier(parameter.Name)}";
    }

    private void EmitFailure()
    {
        var exception = imports.Shorten("global::System.InvalidOperationException");
        code.Line($"throw new {exception}(\"The template has errors.\");");
    }

    private void EmitBody(BoundTemplate template)
    {
        var names = template.Names;
        var main = template.Main;

        // A method that is given a TemplateWriter writes one part of a larger render.
        var borrowed = method.Destination is { Type.Name: "TemplateWriter" } given ? given : null;
        var page = borrowed is null
            ? names.ForMethod("page")
            : CodeWriter.Identifier(borrowed.Name);

        if (borrowed is null)
            EmitNewPage(page);
        EmitGuardedCall(main.Name, page, fault: names.ForMethod("fault"));
        if (borrowed is null)
            code.Line(
                method.Destination is null ? $"return {page}.Finish();" : $"{page}.Finish();"
            );

        var routines = new RoutineEmitter(
            code,
            imports,
            names,
            page,
            new ExpressionEmitter(page, imports, language),
            isNested: borrowed is not null
        );
        code.InTemplate(() => routines.Emit(main, CodeWriter.AllowObsolete));
    }

    private void EmitNewPage(string page)
    {
        List<Fragment> arguments =
        [
            CodeWriter.Identifier(method.View!.Name),
            CodeWriter.Literal(method.Path),
        ];
        if (method.Destination is { } destination)
            arguments.Add(CodeWriter.Identifier(destination.Name));

        var writer = imports.Shorten(TemplateType.Services + "TemplateWriter");
        code.Line(List($"using var {page} = new {writer}(", arguments, ");"));
    }

    /// <summary>
    /// Calls the template, and turns what it throws into a fault at its position.
    /// </summary>
    private void EmitGuardedCall(string routine, string page, string fault)
    {
        var exception = imports.Shorten("global::System.Exception");
        code.Block("try", () => code.Line($"{routine}({page});"));
        code.Block($"catch ({exception} {fault}) when ({page}.Owns({fault}))", () =>
            code.Line($"throw {page}.Fault({fault});")
        );
        code.Gap();
    }
}
