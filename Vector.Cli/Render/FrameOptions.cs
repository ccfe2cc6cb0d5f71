using System.CommandLine;
using Vector.Import.ThreeD;

namespace Vector.Cli;

/// <summary>Which moments of a model are rendered.</summary>
internal sealed class FrameOptions(Command command)
{
    private readonly Option<string?> clip = command.Text(
        "--clip", "NAME", "The model's animation to play; by default its first.");
    private readonly Option<double?> rate = command.Number("--fps", "N", "Frames a second; 24 by default.", 0.01, 120);
    private readonly Option<int?> from = command.Integer(
        "--from", "FRAME", "The frame to start from, counted from 0.", 0, int.MaxValue);

    private readonly Option<int?> to = command.Integer(
        "--to-frame", "FRAME", "The frame before which to stop: 5 to 10 gives 5, 6, 7, 8 and 9.", -1, int.MaxValue);

    private readonly Option<int?> step = command.Integer(
        "--step", "N", "Take every Nth frame; below 0, play backwards.", -int.MaxValue, int.MaxValue);

    private readonly Option<double?> time = command.Number(
        "--time", "SECONDS", "Hold this moment of the clip, as a still.", 0, 1e9);
    private readonly Option<int?> turntable = command.Integer(
        "--turntable", "N", "Spin the model once round in N frames.", 1, int.MaxValue);

    public RenderOptions ApplyTo(RenderOptions options, Invocation call)
    {
        if (call.Get(step) == 0)
            throw new UsageException("--step cannot be 0");
        if (call.Get(time) is not null && call.Get(turntable) is null
            && (call.Get(from) ?? call.Get(to) ?? call.Get(step)) is not null)
            throw new UsageException("--time gives a still, so it does not go with --from, --to-frame or --step");
        return options with
        {
            Clip = call.Get(clip),
            FrameRate = call.Get(rate) ?? options.FrameRate,
            FromFrame = call.Get(from),
            ToFrame = call.Get(to),
            Step = call.Get(step) ?? options.Step,
            Time = call.Get(time),
            Turntable = call.Get(turntable),
        };
    }
}
