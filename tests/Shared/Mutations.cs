using CsCheck;

namespace Calendaring.Tests;

/// <summary>Damages good text as typing, pasting and broken transfers do.</summary>
internal static class Mutations
{
    private static readonly string[] Odd =
    [
        "\0",
        "\n",
        "\r",
        " ",
        "\uD800",
        "\uFEFF",
        "é",
        "٣",
        "-",
        "0",
        "-1",
        "2147483647",
        "-2147483648",
        "99999999999999999999",
        "\\",
        "\"",
        "'",
    ];

    /// <summary>
    /// One of the samples, with one to three changes. The words are those that mean something in
    /// its language.
    /// </summary>
    public static Gen<string> Of(string[] samples, params string[] words) =>
        Gen.Int.Select(seed =>
        {
            var random = new Random(seed);
            var text = samples[random.Next(samples.Length)];
            for (var changes = random.Next(1, 4); changes > 0; changes--)
                text = Change(
                    text,
                    samples[random.Next(samples.Length)],
                    random.Next(3) == 0 ? Odd : words,
                    random
                );
            return text;
        });

    /// <summary>Fails with the input if the work throws, or if it hangs.</summary>
    public static void Survives(string input, Action work)
    {
        var fault = Record.Exception(() =>
            Task.Run(work).WaitAsync(TimeSpan.FromMinutes(1)).GetAwaiter().GetResult()
        );
        Assert.True(fault is null, $"{input}\n{fault}");
    }

    private static string Change(string text, string other, string[] words, Random random)
    {
        var start = random.Next(text.Length + 1);
        var end = Math.Min(text.Length, start + random.Next(12));
        var word = words[random.Next(words.Length)];
        var from = random.Next(other.Length);
        var token = System.Text.RegularExpressions.Regex.Match(text[start..], @"\b\w+");
        var digit = text.AsSpan(start).IndexOfAnyInRange('0', '9');
        return random.Next(9) switch
        {
            0 => text.Remove(start, end - start),
            1 => text.Insert(start, word),
            2 => text.Insert(
                start,
                string.Concat(Enumerable.Repeat(text[start..end], random.Next(4) == 0 ? 500 : 2))
            ),
            3 => text.Insert(start, other[from..Math.Min(other.Length, from + random.Next(40))]),
            4 when random.Next(4) == 0 => text[..start],
            5 or 6 when digit >= 0 => text.Remove(start + digit, 1)
                .Insert(start + digit, "0123456789"[random.Next(10)].ToString()),
            _ => text.Remove(start + token.Index, token.Length).Insert(start + token.Index, word),
        };
    }
}
