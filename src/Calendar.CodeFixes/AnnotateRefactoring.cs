using System.Composition;
using Calendaring.CodeFixes.Editing;
using Calendaring.CodeFixes.Roles;
using Calendaring.Generators.Records.Parsing;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Calendaring.CodeFixes;

/// <summary>Makes a plain type an event, with roles from its members' names and types.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp, Name = nameof(AnnotateRefactoring)), Shared]
public sealed class AnnotateRefactoring : CodeRefactoringProvider
{
    /// <inheritdoc/>
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        var source = await Source
            .ReadAsync(context.Document, context.CancellationToken)
            .ConfigureAwait(false);
        if (DeclarationAt(source, context.Span.Start) is not { } declaration)
            return;

        var compilation = source.Model.Compilation;
        var type = source.Model.GetDeclaredSymbol(declaration, context.CancellationToken);
        if (type is null || !CanBeEvent(type, compilation) || IsAnnotated(type, compilation))
            return;

        var members = Member.AllOf(type, compilation);
        if (TimeNames.FindStart(members) is not { } start)
            return;

        var writer = new RoleWriter(source, declaration);
        foreach (var (role, member) in RoleGuesser.ForType(type, start, members))
            writer.Add(role, member);

        var title = $"Make '{type.Name}' a calendar event";
        var mend = new Mend(title, nameof(AnnotateRefactoring), writer.WithNewMarker());
        context.RegisterRefactoring(Mender.ToAction(source, mend));
    }

    /// <summary>The type whose modifiers, keyword or name the caret is on.</summary>
    private static TypeDeclarationSyntax? DeclarationAt(Source source, int caret)
    {
        var type = source
            .Root.FindToken(caret)
            .Parent?.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        return caret >= type?.SpanStart && caret <= type.Identifier.Span.End ? type : null;
    }

    private static bool CanBeEvent(INamedTypeSymbol type, Compilation compilation) =>
        compilation.GetTypeByMetadataName(EventMarkers.OwnMetadataName) is not null
        && compilation.CanSee(type)
        && type is { IsStatic: false, IsRefLikeType: false }
        && !type.Nesting().Exists(part => part.IsFileLocal || part.IsRetired());

    private static bool IsAnnotated(INamedTypeSymbol type, Compilation compilation) =>
        EventMarkers.HasOwnMarker(type)
        || GivenRoles.In(type).Any()
        || compilation
            .Assembly.GetAttributes()
            .Select(EventMarkers.ForeignType)
            .Any(marked => type.IsSameAs(marked?.OriginalDefinition));
}
