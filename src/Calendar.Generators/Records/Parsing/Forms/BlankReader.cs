using Calendaring.Generators.Records.Model.Forms;
using Calendaring.Generators.Support;

namespace Calendaring.Generators.Records.Parsing.Forms;

/// <summary>Finds how to make a blank record, and the objects on its fields' paths.</summary>
/// <param name="compilation">The user's project.</param>
/// <param name="fields">The members that the form fills, and the id.</param>
internal sealed class BlankReader(Compilation compilation, List<RoleClaim> fields)
{
    private static readonly Recipe Default = new Recipe.Verbatim("default");

    /// <summary>What makes an object; null if there is no way.</summary>
    /// <param name="candidate">Its type.</param>
    /// <param name="path">The way to it from the record, with a dot after each name.</param>
    public Recipe? Make(ITypeSymbol candidate, string path)
    {
        if (candidate is not INamedTypeSymbol { IsAbstract: false } type)
            return null;
        if (!type.IsClassStructOrInterface() || !compilation.CanName(type))
            return null;

        var made = Constructors
            .Usable(type, compilation)
            .Select(constructor => Call(constructor, path))
            .FirstOrDefault(call => call is not null);

        // This compiles whether or not the constructor is still there, and is safe to trim.
        return made is { Members.Count: 0 } && Constructors.MayBeReplaced(type)
            ? new Recipe.AroundType("global::System.Activator.CreateInstance<", made.Type, ">()")
            : made;
    }

    /// <summary>What makes each object on a path.</summary>
    public IEnumerable<Recipe?> MakeEach(IEnumerable<ISymbol> steps)
    {
        var path = "";
        foreach (var step in steps)
        {
            path += $"{step.Name}.";
            yield return Make(step.ValueType().WithoutNullable(), path);
        }
    }

    private static IEnumerable<ISymbol> RequiredMembers(IMethodSymbol constructor)
    {
        var setsThemItself = constructor
            .GetAttributes()
            .Any(attribute => attribute.AttributeClass?.Name == "SetsRequiredMembersAttribute");
        return constructor
            .ContainingType.ValueMembers()
            .Where(member => !setsThemItself && IsRequired(member))
            .GroupBy(member => member.Name, (_, namesakes) => namesakes.First());
    }

    private static bool IsRequired(ISymbol member) =>
        member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };

    private Recipe.New? Call(IMethodSymbol constructor, string path)
    {
        var arguments = constructor
            .Parameters.Where(parameter => !parameter.IsOptional)
            .Select(parameter => new Recipe.Part(parameter.Name, Argument(parameter, path)));
        var members = RequiredMembers(constructor)
            .Select(member => Initializer(member, path))
            .ToEquatableArray();
        return members.Contains(null)
            ? null
            : new Recipe.New(constructor.ContainingType.Code(), new(arguments), members!);
    }

    private Recipe Argument(IParameterSymbol parameter, string path)
    {
        var owner = parameter.ContainingType;
        var name = ClaimReader.MemberNamedLike(parameter, owner)?.Name ?? parameter.Name;
        if (ValueFor(parameter.Type, path + name) is { } value)
            return value;

        var overloads = owner.InstanceConstructors.Count(constructor =>
            constructor.Parameters.Any(other => other.Name == parameter.Name)
        );
        return overloads > 1
            ? new Recipe.AroundType("default(", parameter.Type.Code(), ")")
            : Default;
    }

    /// <summary>Null if the member has no neutral value, and the form does not fill it.</summary>
    private Recipe.Part? Initializer(ISymbol member, string path)
    {
        if (MemberReader.WriterOf(member) is not { } writer || !compilation.CanSee(writer))
            return null;

        var name = path + member.Name;
        if (ValueFor(member.ValueType(), name) is { } value)
            return new Recipe.Part(member.Name, value);

        var mayStayEmpty =
            NeutralValues.MayBeDefault(member.ValueType())
            || fields.Exists(field => field.MemberName == name);
        return mayStayEmpty ? new Recipe.Part(member.Name, Default) : null;
    }

    /// <summary>Null where there is nothing better than the type's default.</summary>
    private Recipe? ValueFor(ITypeSymbol type, string name)
    {
        var path = $"{name}.";
        if (fields.Exists(field => field.MemberName.StartsWith(path, StringComparison.Ordinal)))
            return Make(type.WithoutNullable(), path);
        return compilation.CanName(type) ? NeutralValues.Empty(type) : null;
    }
}
