using Vector.Core;

namespace Vector.Tests.Animation;

public class TimingTests
{
    private const string Slide = "<animate attributeName='x' from='10' to='50'";

    [Theory]
    [InlineData("dur='4s'", "10 20 30 40 1 1")]
    [InlineData("dur='4000ms' fill='freeze'", "10 20 30 40 50 50")]
    [InlineData("dur='00:02' begin='1'", "1 10 30 1 1 1")]
    [InlineData("dur='4s' begin='-2s'", "30 40 1 1 1 1")]
    [InlineData("dur='2s' repeatCount='2' fill='freeze'", "10 30 10 30 50 50")]
    [InlineData("dur='2s' repeatCount='1.25' fill='freeze'", "10 30 10 20 20 20")]
    [InlineData("dur='2s' repeatDur='3s'", "10 30 10 1 1 1")]
    [InlineData("dur='4s' end='2s' fill='freeze'", "10 20 30 30 30 30")]
    [InlineData("dur='4s' end='1s' min='3s'", "10 20 30 1 1 1")]
    [InlineData("dur='4s' max='2s'", "10 20 1 1 1 1")]
    [InlineData("dur='4s' begin='0;2'", "10 20 10 20 30 40")]
    [InlineData("dur='4s' begin='0;2;5' restart='whenNotActive'", "10 20 30 40 1 10")]
    [InlineData("dur='1s' begin='0;2' restart='never'", "10 1 1 1 1 1")]
    [InlineData("dur='1s' begin='0;3' end='2'", "10 1 1 1 1 1")]
    [InlineData("dur='2s' id='a' begin='0;a.end+1s'", "10 30 1 10 30 1")]
    [InlineData("dur='2s' repeatCount='2' accumulate='sum' fill='freeze'", "10 30 60 80 100 100")]
    [InlineData("dur='4s' additive='sum'", "11 21 31 41 1 1")]
    [InlineData("dur='4s' calcMode='discrete'", "10 10 50 50 1 1")]
    public void Timing_attributes_decide_the_value_at_each_second(string timing, string expected) =>
        Assert.Equal(expected, SixSeconds($"{Slide} {timing}/>"));

    [Theory]
    [InlineData("my-clock.begin+1s", "1 1 10 30 1 1")]
    [InlineData("my-clock.end - 2s", "1 10 30 1 1 1")]
    [InlineData("my-clock.endEvent", "1 1 1 10 30 1")]
    [InlineData("my-clock.repeat(1)", "1 1 10 30 1 1")]
    public void An_animation_can_follow_another(string begin, string expected) => Assert.Equal(
        expected, SixSeconds($"{Slide} dur='2s' begin='{begin}'/>"
            + "<set id='my-clock' attributeName='y' to='1' begin='1' dur='1' repeatCount='2'/>"));

    [Theory]
    [InlineData("to='41'", "1 11 21 31 1 1")]
    [InlineData("by='40'", "1 11 21 31 1 1")]
    [InlineData("from='10' by='20%'", "10 20 30 40 1 1")]
    [InlineData("values='0; 1in; 0;'", "0 48 96 48 1 1")]
    [InlineData("values='0;30;60' keyTimes='0;.25;1'", "0 30 40 50 1 1")]
    [InlineData("values='0;30;40' calcMode='paced'", "0 10 20 30 1 1")]
    [InlineData("values='5;6;7' keyTimes='0;.25;.75' calcMode='discrete'", "5 6 6 7 1 1")]
    [InlineData("values='0;100' calcMode='spline' keySplines='.42 0 .58 1'", "0 12.92 50 87.08 1 1")]
    public void Values_are_paced_as_the_element_says(string values, string expected) =>
        Assert.Equal(expected, SixSeconds($"<animate attributeName='x' dur='4s' {values}/>"));

    [Fact]
    public void The_animation_that_began_last_works_on_the_others() => Assert.Equal("10 20 130 7 7 7", SixSeconds(
        $"<set attributeName='x' to='7' begin='3s'/>"
        + $"<animate attributeName='x' values='100' additive='sum' begin='2s' dur='9s'/>{Slide} dur='4s'/>"));

    [Theory]
    [InlineData($"{Slide} dur='4s'/>", 4, 0)]
    [InlineData($"{Slide} dur='1.5s' begin='2s' repeatCount='3'/>", 7, 0)]
    [InlineData($"{Slide} dur='2s' repeatCount='indefinite'/>{Slide} dur='3s' repeatCount='indefinite'/>", 6, 0)]
    [InlineData($"{Slide} dur='3s' begin='2s' repeatCount='indefinite'/>", 5, 2)]
    [InlineData($"{Slide} id='a' dur='2s' begin='0;b.end'/><set id='b' attributeName='y' to='9' begin='a.end' dur='3s'/>", 5, 0)]
    [InlineData("<set attributeName='x' to='9' begin='2s'/>", 3, 0)]
    [InlineData("<set attributeName='x' to='9'/>", 1, 0)]
    public void A_movie_holds_what_happens_once_and_one_round_of_what_repeats(string animations, int frames, int loopStart)
    {
        var result = Smil.Import(Smil.Square(animations));
        Assert.Equal((frames, loopStart), (result.Document.Frames.Count, result.Document.LoopStart));
        Assert.Empty(result.Diagnostics);
    }

    [Fact]
    public void A_movie_that_does_not_loop_rests_on_the_end_of_the_animation() => Assert.Equal(
        "10 30 50", Smil.Lefts(
            Smil.Import(Smil.Square($"{Slide} dur='2s' fill='freeze'/>"), new() { FrameRate = 1, Loops = false }).Document));

    [Theory]
    [InlineData($"{Slide} dur='1s' begin='click'/>", "animation-event")]
    [InlineData($"{Slide} dur='1s' begin='indefinite'/>", "animation-event")]
    [InlineData($"{Slide} dur='1s' begin='nobody.end'/>", "broken-reference")]
    [InlineData($"{Slide} dur='1s' keyTimes='0;.5;1'/>", "invalid-animation")]
    [InlineData($"{Slide} dur='1s' calcMode='spline'/>", "invalid-animation")]
    [InlineData($"{Slide} dur='1s' href='#nobody'/>", "invalid-animation")]
    [InlineData("<animateMotion dur='1s'><mpath href='#nobody'/></animateMotion>", "invalid-animation")]
    [InlineData("<style>@keyframes spin { to { opacity: 0 } }</style>", "css-animation")]
    public void What_is_not_played_gets_a_warning_and_the_art_stays(string animation, string code)
    {
        var result = Smil.Import(Smil.Square(animation));
        Assert.Equal(code, Assert.Single(result.Diagnostics).Code);
        Assert.Equal("1", Smil.Lefts(result.Document));
    }

    [Fact]
    public void Repeats_that_never_come_into_step_get_a_warning() =>
        Assert.Equal("animation-loop", Assert.Single(Smil.Import(Smil.Square(
        $"{Slide} dur='37s' repeatCount='indefinite'/>{Slide} dur='23s' repeatCount='indefinite'/>")).Diagnostics).Code);

    [Fact]
    public void An_animation_past_the_limit_is_refused_unless_a_part_is_asked_for()
    {
        var clock = $"{Slide} dur='12h' repeatCount='indefinite'/>";
        Assert.Contains("--duration", Assert.Throws<VectorException>(() => Smil.Import(Smil.Square(clock))).Message);
        Assert.StartsWith("10 10 10", SixSeconds(clock));
    }

    [Fact]
    public void A_chain_that_restarts_without_end_is_held_to_the_limits() => Assert.Equal("limit", Assert.Throws<VectorException>(
        () => Smil.Import(Smil.Square($"{Slide} id='a' dur='1ms' begin='0;a.end'/>"),
            new() { Limits = new() { Elements = 1000 } })).Diagnostic.Code);

    private static string SixSeconds(string animations) =>
        Smil.Lefts(Smil.Import(Smil.Square(animations), new() { FrameRate = 1, Duration = TimeSpan.FromSeconds(6) }).Document);
}
