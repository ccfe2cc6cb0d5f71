using Vector.Core;
using Vector.Player;

namespace Vector.Tests.Player;

public class ComparisonTests
{
    private static readonly Color Gray = new(128, 128, 128);

    [Fact]
    public void A_softer_edge_is_forgiven() =>
        Assert.Equal(
            0, WrongShare(x => x < 5 ? Color.Black : Color.White, x => x < 5 ? Color.Black : x == 5 ? Gray : Color.White));

    [Fact]
    public void An_edge_that_moved_three_pixels_is_wrong() =>
        Assert.Equal(0.3, WrongShare(x => x < 3 ? Color.Black : Color.White, x => x < 6 ? Color.Black : Color.White));

    [Fact]
    public void A_missing_hairline_is_wrong() =>
        Assert.Equal(0.1, WrongShare(x => x == 4 ? Gray : Color.White, _ => Color.White));

    [Fact]
    public void An_added_hairline_is_wrong() => Assert.Equal(0.1, WrongShare(_ => Color.White, x => x == 4 ? Gray : Color.White));

    [Theory]
    [InlineData(144, 0)]
    [InlineData(145, 1)]
    public void A_flat_colour_may_be_off_by_sixteen(byte blue, double share) =>
        Assert.Equal(share, WrongShare(_ => Gray, _ => Gray with { B = blue }));

    [Fact]
    public void Transparent_pixels_count_as_white() => Assert.Equal(0, WrongShare(_ => Color.Black.Faded(0.5), _ => Gray));

    private static double WrongShare(Func<int, Color> expected, Func<int, Color> actual) =>
        new Comparison(Bitmap.Create(10, 4, (x, _) => expected(x)), Bitmap.Create(10, 4, (x, _) => actual(x))).WrongShare;
}
