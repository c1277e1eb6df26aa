using Gallery;

var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "artifacts/gallery");
foreach (var (view, render) in Pages.Views)
{
    foreach (var (amount, perDay) in Pages.Amounts)
        File.WriteAllText(Path.Combine(folder.FullName, $"{view}-{amount}.html"), render(Harvest.Of(perDay)));
}
Console.WriteLine($"Wrote {Pages.Views.Count * Pages.Amounts.Count} pages to {folder.FullName}");
