using System.CommandLine;
using Vector.Core;
using Vector.Export.Flash;
using Vector.Swf;

namespace Vector.Cli;

/// <summary>The choices that are handed to the exporters.</summary>
internal sealed class ExporterOptions(Command command)
{
    private readonly Option<int?> swfVersion = command.Integer(
        "--swf-version", "N", "The SWF version, from 4; 10 by default, or 13 with LZMA.", 4, byte.MaxValue);

    private readonly Option<SwfCompression?> compression = command.Choice<SwfCompression>(
        "--compression", "How the movie is stored; zlib by default, or none before SWF 6.");

    private readonly Option<TextMode?> text = command.Choice<TextMode>(
        "--text", "Whether plain text stays text, in embedded fonts, or becomes shapes. By default it stays text.");

    private readonly Option<double?> tolerance = command.Number(
        "--tolerance", "PIXELS", "How far an edge may stray. More gives a smaller movie; less allows more zoom.", 0.0001, 100);

    private readonly Option<Fallback?> fallback = command.Choice<Fallback>(
        "--fallback", "What becomes of ink that the format cannot express; bitmap by default. 'approximate' adds no bitmaps.");

    private readonly Option<double?> bitmapScale = command.Number(
        "--bitmap-scale", "N", "The pixels of a generated bitmap to each of the stage's; 2 by default.", 0.01, 64);

    public FlashOptions Read(Invocation call)
    {
        var defaults = new FlashOptions();
        return Checked(new()
        {
            SwfVersion = call.Get(swfVersion),
            Compression = call.Get(compression),
            Tolerance = call.Get(tolerance),
            Text = call.Get(text) ?? default,
            Fallback = call.Get(fallback) ?? defaults.Fallback,
            BitmapScale = call.Get(bitmapScale) ?? defaults.BitmapScale,
        });
    }

    /// <summary>Options that contradict one another are one mistake of usage, not a failure of every file.</summary>
    private static FlashOptions Checked(FlashOptions options)
    {
        try
        {
            _ = FlashTarget.For(new Document(1, 1), options);
            return options;
        }
        catch (VectorException contradiction)
        {
            throw new UsageException(contradiction.Diagnostic.Message);
        }
    }
}
