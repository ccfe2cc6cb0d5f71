using System.CommandLine;
using Vector.Core;

namespace Vector.Cli;

/// <summary>The choices that are handed to the exporters.</summary>
internal sealed class ExporterOptions(Command command)
{
    private readonly Option<Fallback?> fallback = command.Choice<Fallback>(
        "--fallback", "What becomes of ink that the format cannot express; bitmap by default. 'approximate' adds no bitmaps.");

    private readonly Option<double?> bitmapScale = command.Number(
        "--bitmap-scale", "N", "The pixels of a generated bitmap to each of the stage's; 2 by default.", 0.01, 64);

    public ExportOptions Read(Invocation call)
    {
        var defaults = new ExportOptions();
        return new()
        {
            Fallback = call.Get(fallback) ?? defaults.Fallback,
            BitmapScale = call.Get(bitmapScale) ?? defaults.BitmapScale,
        };
    }
}
