using Vector.Core;

namespace Vector.Tests.Typography;

public class BidiTests
{
    /// <summary>As in Unicode's own examples, capitals stand for right-to-left letters. The @ is an Arabic one.</summary>
    [Theory]
    [InlineData("plain text.", false, "plain text.")]
    [InlineData("car means CAR.", false, "car means RAC.")]
    [InlineData("CAR MEANS car.", true, ".car SNAEM RAC")]
    [InlineData("AB 12.5% CD", false, "DC 12.5% BA")]
    [InlineData("AB 1-2", true, "1-2 BA")]
    [InlineData("@ 1-2", true, "2-1 @")]
    [InlineData("AB cd(ef)", true, "cd(ef) BA")]
    [InlineData("ab (CD) EF", false, "ab (DC) FE")]
    [InlineData("ab CD ", true, " DC ab")]
    [InlineData("a\u202Ebcd\u202Ce", false, "adcbe")]
    [InlineData("a \u202BBC d!\u202C e", false, "a !d CB e")]
    [InlineData("\u2067AB\u2069 3 c", false, "BA 3 c")]
    [InlineData("\u2068AB!\u2069 c", false, "!BA c")]
    public void Characters_are_seen_in_the_order_that_Unicode_gives(string logical, bool isRightToLeft, string visual)
    {
        var real = string.Concat(
            logical.Select(letter => letter == '@' ? TestFont.Beh : char.IsUpper(letter) ? '\u05D0' : letter));
        var letters = logical.Zip(Bidi.Levels(real, isRightToLeft)).ToList();

        Bidi.Reorder(letters, letter => letter.Second);

        Assert.Equal(visual, string.Concat(letters.Select(letter => letter.First).Where(char.IsAscii)));
    }

    [Fact]
    public void Endless_isolates_stop_at_the_deepest_level()
    {
        var levels = Bidi.Levels(new string(Bidi.RightToLeftIsolate, 10_000) + "\u05D0", isRightToLeft: false);

        Assert.Equal(125, levels.Max());
    }
}
