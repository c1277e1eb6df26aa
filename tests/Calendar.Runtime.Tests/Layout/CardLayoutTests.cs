using Calendaring.Layout;
using CsCheck;

namespace Calendaring.Tests;

public class CardLayoutTests
{
    private const double Tolerance = 1e-9;

    private static readonly Gen<Extent> AnySpan = Gen.Select(
        Gen.Int[0, 100],
        Gen.Int[1, 40],
        (start, length) => new Extent(start, start + length)
    );

    private static readonly Gen<Extent[]> Spans = AnySpan.Array[0, 300].Select(SortAndThin);

    [Fact]
    public void Side_by_side_no_card_covers_another_and_none_could_be_wider() =>
        Spans.Holds(spans =>
        {
            var places = PlaceSideBySide(spans);
            foreach (var (i, span) in spans.Index())
            {
                var card = places[i];
                var beside = places.Where((_, j) => j != i && Overlap(span, spans[j])).ToList();
                Assert.All(beside, other =>
                    Assert.True(Precedes(card, other) || Precedes(other, card))
                );

                var wall = beside
                    .Select(other => other.Left)
                    .Where(left => left > card.Left)
                    .Append(1)
                    .Min();
                Assert.Equal(wall, card.Left + card.Width, Tolerance);
            }
        });

    [Fact]
    public void As_many_lanes_are_used_as_spans_ever_overlap() =>
        Spans.Holds(spans =>
        {
            var mostAtOnce = spans.Select(span => CountAt(spans, span.Start)).Append(0).Max();
            var lanes = Lanes.Assign(spans, new int[spans.Length], new int[spans.Length]);
            Assert.Equal(mostAtOnce, lanes);
        });

    [Fact]
    public void Among_hundreds_of_lanes_each_wall_is_the_nearest_higher_span() =>
        AnySpan
            .Array[500, 900]
            .Holds(unsorted =>
            {
                Extent[] spans = [.. unsorted.OrderBy(span => span.Start)];
                var lanes = new int[spans.Length];
                var walls = new int[spans.Length];
                Lanes.Assign(spans, lanes, walls);

                for (var i = 0; i < spans.Length; i += 7)
                {
                    var beside = lanes.Where((_, j) => j != i && Overlap(spans[i], spans[j]));
                    var notBelow = beside.Where(lane => lane >= lanes[i]);
                    Assert.Equal(notBelow.Append(Lanes.NoWall).Min(), walls[i]);
                }
            });

    [Fact]
    public void In_the_cascade_each_card_of_a_bucket_shows_the_strip_of_the_one_before() =>
        Spans.Holds(spans =>
        {
            var places = new Placement[spans.Length];
            Cascade.Place(spans, 0.06, places);
            foreach (var (i, place) in places.Index())
            {
                Assert.Equal(1, place.Left + place.Width, Tolerance);
                Assert.InRange(place.Left, 0, Math.Min(0.75, place.Depth * 0.06) + Tolerance);
                if (i == 0)
                    continue;

                var previous = places[i - 1];
                var firstOfBucket = spans[i - 1 - previous.Depth];
                var joinsBucket = spans[i].Start < firstOfBucket.End;
                Assert.Equal(joinsBucket, place.Left > previous.Left);
            }
        });

    [Fact]
    public void Many_thousands_of_cards_may_overlap()
    {
        Extent[] spans = [.. Enumerable.Repeat(new Extent(0, 10), 20_000), new(5, 30), new(20, 25)];
        Assert.Equal(new Placement(0, 0, 20_000 / 20_001.0), PlaceSideBySide(spans)[^1]);
    }

    /// <summary>In the order of packing. About half the cases keep only a few spans.</summary>
    private static Extent[] SortAndThin(Extent[] spans)
    {
        var sorted = spans.OrderBy(span => span.Start).ThenByDescending(span => span.End);
        var kept = spans.Length % 2 == 0 ? spans.Length : 12;
        return [.. sorted.Take(kept)];
    }

    private static Placement[] PlaceSideBySide(Extent[] spans)
    {
        var places = new Placement[spans.Length];
        SideBySide.Place(spans, places);
        return places;
    }

    private static bool Overlap(Extent a, Extent b) => a.Start < b.End && b.Start < a.End;

    private static bool Precedes(Placement a, Placement b) =>
        a.Left + a.Width <= b.Left + Tolerance;

    private static int CountAt(Extent[] spans, int point) =>
        spans.Count(span => span.Start <= point && point < span.End);
}
