using System.CommandLine;

namespace Vector.Cli;

/// <summary>The options that several groups of options read.</summary>
internal static class PlaybackOptions
{
    /// <summary>Ruffle reads a movie's rate as a signed byte.</summary>
    private const double HighestFrameRate = 127;

    public static Option<double?> FrameRate(this Command command) =>
        command.Number("--fps", "N", "Frames a second; 24 by default.", 0.01, HighestFrameRate);

    public static Option<bool> NoLoop(this Command command) => command.Flag("--no-loop", "Stop an animation on its last frame.");
}
