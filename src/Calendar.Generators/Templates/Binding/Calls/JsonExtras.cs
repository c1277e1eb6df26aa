using Calendaring.Generators.Support;
using Calendaring.Generators.Templates.Tree;
using Calendaring.Generators.Templates.Types;
using Calendaring.Shared.Parsing;

namespace Calendaring.Generators.Templates.Binding.Calls;

/// <summary>Tells <c>object.to_json</c> what the method's extras are declared as.</summary>
internal sealed class JsonExtras(IEnumerable<IParameterSymbol> extras)
{
    /// <summary>A generic type can lead to ever more. JSON refuses one that is trimmed.</summary>
    private const int MostTypesToVisit = 200;

    /// <summary>The page, once it has been told.</summary>
    public BoundExpression Page()
    {
        BoundExpression page = Bound.Page;
        foreach (var extra in extras.Where(extra => CanHide(TypeOf(extra))))
        {
            var value = new BoundName(CodeWriter.Identifier(extra.Name), TemplateType.Any);
            BoundExpression[] arguments = extra.Type.TypeKind == TypeKind.Delegate ? [] : [value];
            page = new BoundCall(page, $"Declare<{TypeOf(extra).Code()}>", arguments, page.Type);
        }

        foreach (var type in ReachedTypes().Where(IsOwn))
            page = page.Call($"Keep<{type.Code()}>", page.Type);
        return page;
    }

    private static ITypeSymbol TypeOf(IParameterSymbol extra) =>
        extra.Type is INamedTypeSymbol { DelegateInvokeMethod: { } invoke }
            ? invoke.ReturnType
            : extra.Type;

    private static bool CanHide(ITypeSymbol type) =>
        TypeSystem.Of(type).Shape == Shape.Host && type.CanBeHeld();

    private static bool IsOwn(ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeKind: not TypeKind.Delegate }
        && !TypeSystem.IsFromRuntime(type)
        && !LibraryNamespaces.Contain(type.NamespaceName());

    private static IEnumerable<ITypeSymbol> LedToBy(ITypeSymbol type)
    {
        if (type.ElementType() is { } element)
            yield return element;

        var inner = type switch
        {
            _ when IsOwn(type) => type.TemplateMembers()
                .Select(member => member.Symbol.ValueType()),
            INamedTypeSymbol generic => generic.TypeArguments,
            _ => [],
        };

        // Trimming does not keep what an interface inherits.
        var inherited = type.AllInterfaces.Where(_ => type.TypeKind == TypeKind.Interface);
        foreach (var next in inner.Concat(inherited))
            yield return next;
    }

    private List<ITypeSymbol> ReachedTypes()
    {
        var reached = new List<ITypeSymbol>();
        var pending = new Queue<ITypeSymbol>(extras.Select(TypeOf));
        while (pending.Count > 0 && reached.Count < MostTypesToVisit)
        {
            var type = pending.Dequeue().WithoutNullable();
            if (!CanHide(type) || reached.Contains(type, SymbolEqualityComparer.Default))
                continue;

            reached.Add(type);
            foreach (var next in LedToBy(type))
                pending.Enqueue(next);
        }
        return reached;
    }
}
