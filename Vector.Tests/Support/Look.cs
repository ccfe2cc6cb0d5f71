using System.Text;
using Vector.Core;
using Vector.Export.Flash;
using Vector.Import.Svg;
using Vector.Player;

namespace Vector.Tests;

/// <summary>Pictures from Skia, Ruffle and Chromium, and assertions that they agree. Frames are counted from 1.</summary>
internal static class Look
{
    /// <summary>Asserts that Ruffle shows the document's movie as Skia draws the document.</summary>
    public static async Task SwfMatchesSkia(Document document, FlashOptions? options = null, int frame = 1, double scale = 1) =>
        Same(InSkia(document, frame, scale), await InRuffle(Swf(document, options), frame, scale));

    /// <summary>Asserts that Ruffle shows the movie of <paramref name="svg"/> as Chromium draws the SVG.</summary>
    public static async Task SwfMatchesChromium(string svg, FlashOptions? options = null, int frame = 1, double scale = 1)
    {
        var document = Import(svg);
        Same(await InChromium(svg, document, frame, scale), await InRuffle(Swf(document, options), frame, scale));
    }

    /// <summary>Asserts that the importer and Skia draw <paramref name="svg"/> as Chromium does.</summary>
    public static async Task SvgMatchesChromium(string svg, int frame = 1, double scale = 1)
    {
        var document = Import(svg);
        Same(await InChromium(svg, document, frame, scale), InSkia(document, frame, scale));
    }

    /// <summary>Asserts that the pictures differ by no more than anti-aliasing. On failure it saves a sheet to look at.</summary>
    public static void Same(Bitmap expected, Bitmap actual, double limit = Comparison.UsualLimit)
    {
        var comparison = new Comparison(expected, actual);
        if (comparison.WrongShare <= limit)
            return;
        var title = $"{TestContext.Current.Test?.TestDisplayName}";
        var test = string.Concat(title.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        var sheet = Path.Combine(AppContext.BaseDirectory, "sheets", $"{test[..Math.Min(test.Length, 200)]}.png");
        comparison.SaveSheet(sheet);
        Assert.Fail($"{comparison.WrongShare:P2} of the pixels are wrong. Expected, actual and difference: {sheet}");
    }

    public static Document Import(string svg) => SvgImporter.Load(new MemoryStream(Encoding.UTF8.GetBytes(svg))).Document;

    public static byte[] Swf(Document document, FlashOptions? options = null)
    {
        using var file = new MemoryStream();
        FlashExporter.Save(document, file, options);
        return file.ToArray();
    }

    public static Bitmap InSkia(Document document, int frame = 1, double scale = 1) =>
        PngExporter.Render(document.Still(frame).ScaledToFit(document.Width * scale, null), new(document.SourceName), default);

    /// <summary>The player's picture of a movie, which must play without errors.</summary>
    public static async Task<Bitmap> InRuffle(byte[] swf, int frame = 1, double scale = 1)
    {
        await using var screen = await Play(swf, frame, scale);
        Assert.Empty(screen.Errors);
        return screen.Picture;
    }

    public static async Task<Bitmap> InChromium(string svg, double width, double height, double scale = 1, double seconds = 0) =>
        await (await SharedTheater.Get()).Draw(Encoding.UTF8.GetBytes(svg), width, height, scale, seconds);

    /// <summary>A movie to use with the mouse. With a null <paramref name="frame"/> it runs when advanced.</summary>
    public static async Task<Screen> Play(byte[] swf, int? frame = 1, double scale = 1) =>
        await (await SharedTheater.Get()).Play(swf, new() { Frame = frame, Scale = scale });

    private static Task<Bitmap> InChromium(string svg, Document imported, int frame, double scale) =>
        InChromium(svg, imported.Width, imported.Height, scale, (frame - 1) / imported.FrameRate);
}
