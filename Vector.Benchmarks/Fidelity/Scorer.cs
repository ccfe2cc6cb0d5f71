using System.IO.Compression;
using System.Text.RegularExpressions;
using PuppeteerSharp;
using Vector.Cli;
using Vector.Core;
using Vector.Player;
using Vector.Swf;

namespace Vector.Benchmarks;

/// <summary>Converts one drawing as the command line would, and judges the movie in Ruffle.</summary>
internal sealed partial class Scorer(Theater theater, string[] options, string? sheetFolder)
{
    public static string PictureOf(Input drawing) => Path.ChangeExtension(drawing.Path, ".png");

    public async Task<Score> Score(Input drawing)
    {
        using var output = new MemoryStream();
        using var errors = new StringWriter();
        string[] arguments = ["convert", drawing.Path, "-o", "-", "--quiet", .. options];
        var status = Cli.CommandLine.Run(arguments, new(Stream.Null, output, errors, errors), default);
        var complaint = errors.ToString().Split(Environment.NewLine)[0];
        if (status != ExitStatus.Success)
            return status == ExitStatus.WrongUsage ? throw new UsageException(complaint) : new(drawing, complaint);

        var swf = output.ToArray();
        return new(drawing, await FaultOf(swf, drawing))
        {
            IsFlattened = HasBitmap(swf) && !ReasonForBitmap().IsMatch(await File.ReadAllTextAsync(drawing.Path)),
            RelativeSize = (double)swf.Length / GzippedLength(drawing.Path),
        };
    }

    private static bool HasBitmap(byte[] swf) =>
        SwfMovie.Read(new MemoryStream(swf)).Tags.Any(tag => tag is DefineBitsLossless or DefineBitsJpeg);

    private static long GzippedLength(string path)
    {
        using var zipped = new MemoryStream();
        using (var gzip = new GZipStream(zipped, CompressionLevel.SmallestSize, leaveOpen: true))
            gzip.Write(File.ReadAllBytes(path));
        return zipped.Length;
    }

    [GeneratedRegex(@"[<:](image|filter|pattern|mask)\b|\bfilter\s*[:=]")]
    private static partial Regex ReasonForBitmap();

    private async Task<string?> FaultOf(byte[] swf, Input drawing)
    {
        var expected = Bitmap.Decode(await File.ReadAllBytesAsync(PictureOf(drawing)));
        try
        {
            await using var screen = await theater.Play(swf, new() { Size = (expected.Width, expected.Height) });
            var comparison = new Comparison(expected, screen.Picture);
            if (comparison.WrongShare <= Comparison.UsualLimit)
                return screen.Errors is [var error, ..] ? error : null;
            if (sheetFolder is not null)
                comparison.SaveSheet(Path.Combine(sheetFolder, Path.ChangeExtension(drawing.Name, ".png")));
            return $"{100 * comparison.WrongShare:0.00}% of the pixels are wrong";
        }
        catch (PuppeteerException crash)
        {
            return crash.Message;
        }
    }
}
