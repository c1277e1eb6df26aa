using Calendaring.Generators.Changes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Calendaring.Tests;

public class ReachTests
{
    private const string Load = "class Load { Client client; void Send() { new Mailer(); } }";

    [Theory]
    [InlineData("class Other { }", "class Other { int count; }", false)]
    [InlineData("class Mailer { }", "class Mailer { int count; }", false)]
    [InlineData("Console.Write(1);", "Console.Write(2);", false)]
    [InlineData("class Town { }", "class Town { int count; }", true)]
    [InlineData("class Other { }", "class Another { }", true)]
    [InlineData("class Other { }", "class Other<T> { }", true)]
    [InlineData("class Other { }", "namespace Far; class Other { }", true)]
    [InlineData("using System;", "global using System;", true)]
    [InlineData("[assembly: Mark]", "", true)]
    public void A_result_is_made_again_only_if_the_edit_reaches_it(
        string before,
        string after,
        bool isMadeAgain
    )
    {
        var file = Parse(before);
        var project = Project(file);

        var edited = project.ReplaceSyntaxTree(file, Parse(after));

        Assert.Equal(isMadeAgain, IsMadeAgain(project, edited));
    }

    [Fact]
    public void Other_references_options_or_order_reach_everything()
    {
        var project = Project();
        var library = MetadataReference.CreateFromFile(typeof(object).Assembly.Location);
        var nullable = project.Options.WithNullableContextOptions(NullableContextOptions.Enable);
        var reversed = project.RemoveAllSyntaxTrees().AddSyntaxTrees(project.SyntaxTrees.Reverse());

        Assert.False(IsMadeAgain(project, project.Clone()));
        Assert.True(IsMadeAgain(project, project.AddReferences(library)));
        Assert.True(IsMadeAgain(project, project.WithOptions(nullable)));
        Assert.True(IsMadeAgain(project, reversed));
    }

    private static SyntaxTree Parse(string text) => CSharpSyntaxTree.ParseText(text);

    private static CSharpCompilation Project(params SyntaxTree[] more) =>
        CSharpCompilation.Create(
            "User",
            [Parse(Load), Parse("class Client { Town town; }"), .. more]
        );

    private static bool IsMadeAgain(Compilation before, Compilation after)
    {
        var load = before.SyntaxTrees.First().GetRoot().ChildNodes().Single();
        var results = new EarlierResults<string>();
        results.GetOrMake(load, before, () => "first");
        return results.GetOrMake(load, after, () => "second") == "second";
    }
}
