using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Records.Model;
using Calendaring.Generators.Records.Model.Forms;
using Calendaring.Generators.Support;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Generators.Records.Parsing.Forms;

/// <summary>Works out a record's form from its sound claims.</summary>
internal sealed class FormReader(
    INamedTypeSymbol type,
    Compilation compilation,
    RoleProblems problems
)
{
    private readonly RuleReader rules = new(compilation);

    /// <summary>Reports each [EventField] that can have no field.</summary>
    /// <returns>Null if the form cannot be written whole.</returns>
    public FormModel? Read(List<RoleClaim> claims)
    {
        var id = claims.Find(claim => claim.Role == Role.Id);
        var shown = ChooseFields(claims.FindAll(claim => claim.MemberName != id?.MemberName));
        var filled = shown.Select(field => field.Claim).Append(id).OfType<RoleClaim>();
        var blanks = new BlankReader(compilation, [.. filled]);
        var fields = shown.ConvertAll(field => ReadField(field.Claim, field.Member, blanks));
        var recordRules = rules.OfRecord(type);
        if (recordRules is null || fields.Contains(null) || fields.Exists(NeedsNewerLanguage!))
            return null;

        return new FormModel(new(fields!), blanks.Make(type, path: ""), new(recordRules))
        {
            Id = id is null ? null : ReadId(id, blanks),
        };
    }

    /// <summary>Null if the objects on its path cannot be put in place.</summary>
    private FormField? ReadId(RoleClaim claim, BlankReader blanks)
    {
        var member = new MemberReader(compilation).ReadAsField(claim);
        var id = new FormField(
            member,
            new(blanks.MakeEach(claim.Path)),
            Label: null,
            Rules: default
        );
        var isWritable = member.Path.All(step => step.Setter != Setter.None && step.CanBeCopied);
        return isWritable && !NeedsNewerLanguage(id) ? id : null;
    }

    /// <summary>A struct on a path is copied by a <c>with</c> expression.</summary>
    private bool NeedsNewerLanguage(FormField field) =>
        compilation.Version() < LanguageVersion.CSharp10
        && field.Member.Path.Any(step => step.IsValueType);

    private List<(RoleClaim Claim, RoleMember Member)> ChooseFields(List<RoleClaim> claims)
    {
        var byMember = claims
            .Where(claim => claim.Role.GivesField())
            .OrderBy(claim => claim, new DeclarationOrder(type))
            .GroupBy(claim => claim.MemberName);

        List<(RoleClaim, RoleMember)> shown = [];
        foreach (var claimsOfMember in byMember)
        {
            var claim = claimsOfMember.OrderBy(each => each.Role.FieldRank()).First();
            var member = new MemberReader(compilation).ReadAsField(claim);
            if (new FieldChecker(compilation).FindObstacle(claim, member) is not { } obstacle)
                shown.Add((claim, member));
            else if (claimsOfMember.FirstOrDefault(each => each.Role == Role.Field) is { } asked)
                problems.AtClaim(asked, Rules.NoField, asked.MemberName, obstacle);
        }
        return shown;
    }

    /// <summary>Null if one of its rules cannot be made again.</summary>
    private FormField? ReadField(RoleClaim claim, RoleMember member, BlankReader blanks)
    {
        var owner = claim.Path is [.., var last] ? last.ValueType().WithoutNullable() : type;
        var annotations = Annotations.OfMember(claim.Member!, owner);
        if (rules.OfMember(annotations, owner) is not { } memberRules)
            return null;

        var label = new LabelReader(compilation).Read(annotations);
        return new FormField(member, new(blanks.MakeEach(claim.Path)), label, new(memberRules));
    }
}
