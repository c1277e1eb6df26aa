using System.Text;
using Calendaring;
using Gallery;

var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "artifacts/gallery");

foreach (var (amount, perDay) in Pages.Amounts)
{
    var loads = Harvest.Of(perDay);

    foreach (var (name, render) in Pages.Views)
        File.WriteAllText(PathOf($"{name}-{amount}.html"), render(loads));

    foreach (var (name, render) in Pages.Pictures)
        File.WriteAllText(PathOf($"{name}-{amount}.svg"), render(loads));

    // An email has no head to name its encoding, so a byte order mark tells the browser.
    var email = loads.Agenda(Harvest.Monday, Harvest.Monday.PlusDays(2)).ToEmailHtml();
    File.WriteAllText(PathOf($"email-{amount}.html"), email, Encoding.UTF8);
}

Console.WriteLine($"Wrote the gallery to {folder.FullName}");

string PathOf(string fileName) => Path.Combine(folder.FullName, fileName);
