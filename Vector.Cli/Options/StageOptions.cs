using System.CommandLine;
using Vector.Core;

namespace Vector.Cli;

/// <summary>The changes that may be made to any document between reading and writing it.</summary>
internal sealed class StageOptions(Command command)
{
    private const int LongestSide = 1_000_000;

    private readonly Option<double?> width = command.Number(
        "--width", "PIXELS", "The stage's width. A drawing is scaled to fit, keeping its aspect ratio.", 1, LongestSide);

    private readonly Option<double?> height = command.Number(
        "--height", "PIXELS", "The stage's height, likewise.", 1, LongestSide);

    private readonly Option<Color?> background = command.Parsed<Color?>(
        "--background", "COLOUR", "The stage's colour, as in CSS; white by default.", text => Values.Color(text));

    private readonly Option<int?> frame = command.Integer(
        "--frame", "N", "Export only this frame, counted from 1.", 1, int.MaxValue);

    private readonly Option<bool> noLoop = command.NoLoop();

    public StageSettings Read(Invocation call) => new()
    {
        Width = call.Get(width),
        Height = call.Get(height),
        Background = call.Get(background),
        Frame = call.Get(frame),
        PlaysOnce = call.Get(noLoop),
    };
}
