using System.Collections.Immutable;
using System.Composition;
using Calendaring.CodeFixes.Editing;
using Calendaring.CodeFixes.Roles;
using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Records.Parsing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.CodeFixes;

/// <summary>Gives an event its missing start, and offers the likely members best first.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddStartFix)), Shared]
public sealed class AddStartFix : CodeFixProvider
{
    private const int MostOffers = 5;

    private static readonly Mender Mender = new(Find);

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("CAL101");

    /// <summary>Fix All chooses the member of the same name in each type.</summary>
    public override FixAllProvider GetFixAllProvider() => Mender.FixAll;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context) =>
        Mender.RegisterAsync(context);

    private static IEnumerable<Mend> Find(Source source, Diagnostic diagnostic)
    {
        if (source.NodeAt(diagnostic) is not AttributeSyntax syntax)
            yield break;

        var declaration = syntax.Parent?.Parent as TypeDeclarationSyntax;
        var ownType = declaration is null ? null : source.Model.GetDeclaredSymbol(declaration);
        var marked = (ISymbol?)ownType ?? source.Model.Compilation.Assembly;
        var marker = marked
            .GetAttributes()
            .FirstOrDefault(attribute =>
                attribute.ApplicationSyntaxReference?.GetSyntax() == syntax
            );
        if (marker is null || (ownType ?? EventMarkers.ForeignType(marker)) is not { } type)
            yield break;

        var members = Member.AllOf(type, source.Model.Compilation);
        foreach (var start in Candidates(members, type, marker).Take(MostOffers))
        {
            var writer = new RoleWriter(source, declaration);
            foreach (var (role, member) in RoleGuesser.ForStart(start, members))
            {
                if (GivenRoles.Find(role, type, marker) is null)
                    writer.Add(role, member);
            }

            var title = $"Make '{start.Symbol.Name}' the start";
            yield return new Mend(title, Kind: title, writer.WithMarker(syntax));
        }
    }

    /// <summary>The members that go with the end and the date that the type has.</summary>
    private static IEnumerable<Member> Candidates(
        List<Member> members,
        ITypeSymbol type,
        AttributeData marker
    )
    {
        var endName = GivenRoles.Find("End", type, marker);
        var end = members.Find(member =>
            member.Symbol.Name.Equals(endName, StringComparison.OrdinalIgnoreCase)
        );
        var hasDate = GivenRoles.Find("Date", type, marker) is not null;
        return TimeNames
            .RankStarts(members)
            .Where(start => end is null || (start != end && start.IsSameKindOfTime(end)))
            .Where(start => !hasDate || start.Kind.IsTimeOfDay());
    }
}
