namespace Calendaring.Tests;

/// <summary>Runs statements against the generated form of a user's record.</summary>
internal static class FormScript
{
    /// <summary>A form's parts are for the library alone, so the probe finds them by name.</summary>
    private const string Probe = """
        class Probe(RecordForm form)
        {
            public IEnumerable<RecordField> Fields => Part<IEnumerable<RecordField>>(form, "Fields");

            public string Names => string.Join(" ", Fields.Select(f => Part<string>(f, "Name")));

            public Func<object>? Create => Part<Func<object>?>(form, "Create");

            public ValidationAttribute[] RecordRules => Part<ValidationAttribute[]>(form, "Rules");

            public TPart Of<TPart>(string name, string part) =>
                Part<TPart>(Fields.Single(f => Part<string>(f, "Name") == name), part);

            public object? Read(object item, string name) =>
                Of<Func<object, object?>>(name, "Read")(item);

            public T Write<T>(T item, string name, object? value) =>
                (T)Of<Func<object, object?, object>>(name, "Write")(item!, value);

            public string? Label(string name) => Of<Func<string?>?>(name, "Label")?.Invoke();

            public ValidationAttribute[] Rules(string name) =>
                Of<IEnumerable<ValidationAttribute>>(name, "Rules").ToArray();

            public string Describe(string name) =>
                $"{Of<FieldRole>(name, "Role")} {Of<Type>(name, "ValueType").Name}"
                + (Of<bool>(name, "AllowsNull") ? "?" : "")
                + (Of<object?>(name, "Write") is null ? " by edit" : "");

            static TPart Part<TPart>(object owner, string name) =>
                (TPart)owner.GetType()
                    .GetProperty(name, BindingFlags.Instance | BindingFlags.NonPublic)!
                    .GetValue(owner)!;
        }
        """;

    private const string Header = """
        using System.ComponentModel.DataAnnotations;
        using System.Reflection;
        #pragma warning disable CS0612 // Generated accessors are marked obsolete.
        """;

    /// <summary>The text of an expression, after the statements. Both may use <c>form</c>.</summary>
    public static string Run(
        string declarations,
        string result,
        string statements = "",
        string accessor = "VAccessor"
    ) =>
        Script.Run(
            $"{Header}\n{declarations}\n{Probe}",
            $$"""
            RecordForm? described = Calendaring.Generated.{{accessor}}.Instance.Form;
            if (described is null) return "no form";
            var form = new Probe(described);
            {{statements}}
            return string.Join("|", new object?[] { {{result}} });
            """
        );
}
