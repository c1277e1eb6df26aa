using System.Text;
using Calendaring;
using Gallery;

var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "artifacts/gallery");
foreach (var (amount, perDay) in Pages.Amounts)
{
    foreach (var (name, render) in Pages.Views)
        File.WriteAllText(
            Path.Combine(folder.FullName, $"{name}-{amount}.html"),
            render(Harvest.Of(perDay))
        );
    foreach (var (name, render) in Pages.Pictures)
        File.WriteAllText(
            Path.Combine(folder.FullName, $"{name}-{amount}.svg"),
            render(Harvest.Of(perDay))
        );
    File.WriteAllText(
        Path.Combine(folder.FullName, $"email-{amount}.html"),
        Harvest.Of(perDay).Agenda(Harvest.Monday, Harvest.Monday.PlusDays(2)).ToEmailHtml(),
        Encoding.UTF8
    );
}
Console.WriteLine($"Wrote the gallery to {folder.FullName}");
