using Gallery;

var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "artifacts/gallery");
foreach (var (amount, perDay) in Pages.Amounts)
{
    foreach (var (name, render) in Pages.Views)
        File.WriteAllText(Path.Combine(folder.FullName, $"{name}-{amount}.html"), render(Harvest.Of(perDay)));
    foreach (var (name, render) in Pages.Pictures)
        File.WriteAllText(Path.Combine(folder.FullName, $"{name}-{amount}.svg"), render(Harvest.Of(perDay)));
}
Console.WriteLine($"Wrote the gallery to {folder.FullName}");
