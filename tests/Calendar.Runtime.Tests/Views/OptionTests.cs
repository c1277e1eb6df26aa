namespace Calendaring.Tests;

public sealed class OptionTests
{
    [Fact]
    public void A_number_that_is_no_member_of_its_enum_is_refused()
    {
        var fault = Assert.Throws<ArgumentOutOfRangeException>(() =>
            new TimeGridOptions { Overlap = (CardOverlap)7 }
        );

        Assert.StartsWith("Overlap must be one of SideBySide, Cascade, but is 7.", fault.Message);
    }
}
