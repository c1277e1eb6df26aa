using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using Calendaring.Shared;
using Calendaring.Templates.Interpreter;
using Calendaring.Templates.Output;
using Calendaring.Templates.Output.Values;

namespace Calendaring;

/// <summary>
/// A Scriban template that is read at run time. It is immutable and safe to share between threads.
/// </summary>
/// <remarks>
/// It sees the view's public properties in snake_case, and can change none of them. Printed values
/// are HTML-escaped, unless the template's name ends in <c>.sbntxt</c>. A name that does not exist
/// is an error.
/// </remarks>
public sealed class CalendarTemplate
{
    private readonly TemplateJob job;

    private CalendarTemplate(TemplateJob job) => this.job = job;

    /// <summary>
    /// Reads a template from text. It can include built-in templates, but no files.
    /// </summary>
    /// <param name="text">The template.</param>
    /// <param name="name">What errors call it. End it in <c>.sbntxt</c> to escape nothing.</param>
    /// <exception cref="CalendarTemplateException">The syntax is wrong.</exception>
    public static CalendarTemplate Parse(string text, string name = "template")
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentException.ThrowIfNullOrEmpty(name);

        var main = TemplateFile.Parse(text, name, TemplateFolder.None);
        return new CalendarTemplate(new TemplateJob(main));
    }

    /// <summary>
    /// Reads a template from a file. An include is relative to the including file, and is read
    /// once, when first needed.
    /// </summary>
    /// <param name="path">
    /// The file, or one of <see cref="BuiltInTemplate"/>. A relative path starts at the working
    /// directory or, if the file is not there, at the application's folder. So does the root.
    /// </param>
    /// <param name="root">The folder that includes cannot leave; null for the file's own.</param>
    /// <exception cref="CalendarTemplateException">
    /// The file cannot be read, or its syntax is wrong.
    /// </exception>
    public static CalendarTemplate Load(string path, string? root = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);

        var name = TemplatePaths.Normalize(path);
        var main = FolderOf(name, root).OpenMain(name);
        return new CalendarTemplate(new TemplateJob(main));
    }

    /// <summary>Lets the template see a value, or call a delegate, by name.</summary>
    /// <param name="name">
    /// The name. Templates may write it as it is, or in snake_case. It goes before a view's member
    /// of that name.
    /// </param>
    /// <param name="value">Any value; a delegate becomes a function.</param>
    /// <typeparam name="TValue">
    /// The type whose members the template sees; <c>object</c> for those of the value's own class.
    /// </typeparam>
    public CalendarTemplate WithExtra<[DynamicallyAccessedMembers(DeclaredType.Readable)] TValue>(
        string name,
        TValue value
    )
    {
        ArgumentException.ThrowIfNullOrEmpty(name);

        var extra = Extra.Of(value, typeof(TValue));
        var extras = job.Extras.SetItem(name, extra).SetItem(Names.ToSnakeCase(name), extra);
        return new CalendarTemplate(job with { Extras = extras });
    }

    /// <summary>
    /// Replaces what is inside each event of the built-in views that this template is or includes.
    /// </summary>
    /// <param name="markup">
    /// A template that sees the occurrence as <c>event</c>, beside all that this one sees.
    /// </param>
    public CalendarTemplate WithEvent(CalendarTemplate markup) =>
        WithPart(TemplateParts.Event, markup);

    /// <summary>
    /// Replaces one part of the built-in views that this template is or includes. A view that lacks
    /// the part stays as it is.
    /// </summary>
    /// <param name="part">
    /// <c>toolbar</c>, <c>column_heading</c>, <c>day</c>, <c>event</c>, <c>tooltip</c> or
    /// <c>legend</c>. Of two calls for one part, the later counts.
    /// </param>
    /// <param name="markup">
    /// A template that sees the part's variables, beside all that this one sees.
    /// </param>
    /// <exception cref="ArgumentException">There is no such part.</exception>
    public CalendarTemplate WithPart(string part, CalendarTemplate markup)
    {
        ArgumentNullException.ThrowIfNull(part);
        ArgumentNullException.ThrowIfNull(markup);
        if (!TemplateParts.Exists(part))
            throw new ArgumentException($"{TemplateParts.NoSuchPart(part)}.", nameof(part));

        var withPart = job with
        {
            Parts = job.Parts.SetItem(part, markup.job.Main),
            Reloader = job.Reloader ?? markup.job.Reloader,

            // Where both have an extra of one name, this template's wins.
            Extras = markup.job.Extras.SetItems(job.Extras),
        };
        return new CalendarTemplate(withPart);
    }

    /// <summary>
    /// Makes each render follow changes to the template's file, its includes and its parts. It is
    /// for development, since each render then reads those files.
    /// </summary>
    /// <param name="enabled">False to read each file only once, as by default.</param>
    /// <remarks>While a file is missing or malformed, a render throws.</remarks>
    public CalendarTemplate WithReload(bool enabled = true) =>
        new(job with { Reloader = enabled ? new Reloader() : null });

    /// <summary>Changes the limits on loops, depth, output and time.</summary>
    public CalendarTemplate WithLimits(TemplateLimits limits)
    {
        ArgumentNullException.ThrowIfNull(limits);
        return new CalendarTemplate(job with { Limits = limits });
    }

    /// <summary>Renders a view.</summary>
    /// <exception cref="CalendarTemplateException">
    /// The template is at fault, or passes a limit.
    /// </exception>
    public string Render(CalendarView view) => Run(view, Destination.NewString);

    /// <summary>
    /// Renders a view into a writer. After a fault, part of the output may have been written.
    /// </summary>
    /// <exception cref="CalendarTemplateException">
    /// The template is at fault, or passes a limit.
    /// </exception>
    public void Render(CalendarView view, TextWriter output) => Run(view, Destination.Of(output));

    /// <summary>
    /// Renders a view as UTF-8. After a fault, part of the output may have been written.
    /// </summary>
    /// <exception cref="CalendarTemplateException">
    /// The template is at fault, or passes a limit.
    /// </exception>
    public void Render(CalendarView view, IBufferWriter<byte> output) =>
        Run(view, Destination.Of(output));

    private static TemplateFolder FolderOf(string name, string? root)
    {
        if (TemplatePaths.IsBuiltIn(name))
            return TemplateFolder.None;

        var start = StartOf(name);
        root ??= Path.GetDirectoryName(Path.GetFullPath(name, start));
        return root is null ? TemplateFolder.None : new TemplateFolder(new RootFolder(root, start));
    }

    /// <summary>The build copies templates beside the application, wherever it is run.</summary>
    private static string StartOf(string name)
    {
        var application = AppContext.BaseDirectory;
        var isOnlyDeployed = !File.Exists(name) && File.Exists(Path.Combine(application, name));
        return isOnlyDeployed ? application : Environment.CurrentDirectory;
    }

    private string Run(CalendarView view, Destination destination)
    {
        var current = job.Reloader?.Refresh(job) ?? job;
        using var page = new TemplateWriter(view, job.Main.Name, destination, job.Limits);
        new TemplateInterpreter(current, view, page).Run();
        return page.Finish();
    }
}
