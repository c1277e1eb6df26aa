using Calendaring.Layout;
using CsCheck;

namespace Calendaring.Tests;

public class CardLayoutTests
{
    private const double Tolerance = 1e-9;

    private static readonly Gen<Extent[]> Spans = Gen.Select(
            Gen.Int[0, 100],
            Gen.Int[1, 40],
            (start, length) => new Extent(start, start + length)
        )
        .Array[0, 300]
        .Select(spans =>
            spans
                .OrderBy(span => span.Start)
                .ThenByDescending(span => span.End)
                .Take(spans.Length % 2 == 0 ? 300 : 12)
                .ToArray()
        );

    [Fact]
    public void Side_by_side_no_card_covers_another_and_none_could_be_wider() =>
        Spans.Holds(spans =>
        {
            var cards = spans
                .Zip(SideBySide.Place(spans), (span, place) =>
                    (span.Start, span.End, place.Left, Right: place.Left + place.Width)
                )
                .ToList();
            foreach (var (i, a) in cards.Index())
            {
                var beside = cards
                    .Where((b, j) => j != i && a.Start < b.End && b.Start < a.End)
                    .ToList();
                Assert.True(
                    beside.TrueForAll(b =>
                        a.Right <= b.Left + Tolerance || b.Right <= a.Left + Tolerance
                    )
                );
                Assert.Equal(
                    beside.Where(b => b.Left > a.Left).Select(b => b.Left).Append(1).Min(),
                    a.Right,
                    Tolerance
                );
            }
        });

    [Fact]
    public void As_many_lanes_are_used_as_spans_ever_overlap() =>
        Spans.Holds(spans =>
            Assert.Equal(
                spans
                    .Select(span =>
                        spans.Count(other => other.Start <= span.Start && span.Start < other.End)
                    )
                    .Append(0)
                    .Max(),
                Lanes.Assign(spans, new int[spans.Length], new int[spans.Length])
            )
        );

    [Fact]
    public void In_the_cascade_each_card_of_a_bucket_shows_the_strip_of_the_one_before() =>
        Spans.Holds(spans =>
        {
            var places = Cascade.Place(spans, 0.06);
            foreach (var (i, place) in places.Index())
            {
                Assert.Equal(1, place.Left + place.Width, Tolerance);
                Assert.InRange(place.Left, 0, Math.Min(0.75, place.Depth * 0.06) + Tolerance);
                if (i > 0)
                    Assert.Equal(
                        spans[i].Start < spans[i - 1 - places[i - 1].Depth].End,
                        place.Left > places[i - 1].Left
                    );
            }
        });

    [Fact]
    public void Many_thousands_of_cards_may_overlap()
    {
        Extent[] spans = [.. Enumerable.Repeat(new Extent(0, 10), 20_000), new(5, 30), new(20, 25)];
        Assert.Equal(new Placement(0, 0, 20_000 / 20_001.0), SideBySide.Place(spans)[^1]);
    }
}
