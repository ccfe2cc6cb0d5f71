using Vector.Core;

namespace Vector.Player;

/// <summary>
/// Where two pictures differ by more than anti-aliasing. Both are put on white. A colour is forgiven if the other picture
/// has it, or colours on both sides of it, within one pixel.
/// </summary>
internal sealed class Comparison
{
    /// <summary>The share of wrong pixels up to which pictures match.</summary>
    public const double UsualLimit = 0.003;

    private const int Channels = 3;
    private const int Tolerance = 16;

    /// <summary>Renderers overshoot at a sharp edge, so the tolerance grows by this share of the contrast there.</summary>
    private const double ToleranceOfContrast = 0.25;

    private readonly Bitmap expected;
    private readonly Bitmap actual;
    private readonly HashSet<(int X, int Y)> wrong = [];

    /// <exception cref="ArgumentException">The sizes differ.</exception>
    public Comparison(Bitmap expected, Bitmap actual)
    {
        if ((expected.Width, expected.Height) != (actual.Width, actual.Height))
            throw new ArgumentException($"{actual.Width} x {actual.Height} pixels, not {expected.Width} x {expected.Height}.");
        (this.expected, this.actual) = (expected, actual);
        for (var y = 0; y < expected.Height; y++)
        {
            for (var x = 0; x < expected.Width; x++)
            {
                if (IsWrong(x, y))
                    wrong.Add((x, y));
            }
        }
    }

    public double WrongShare => (double)wrong.Count / (expected.Width * expected.Height);

    /// <summary>Writes a PNG file of the expected picture, the actual one, and the wrong pixels in red, side by side.</summary>
    public void SaveSheet(string path)
    {
        var width = expected.Width;
        var sheet = Bitmap.Create(3 * width, expected.Height, (x, y) => (x / width) switch
        {
            0 => OnWhite(expected, x, y),
            1 => OnWhite(actual, x % width, y),
            _ => wrong.Contains((x % width, y)) ? new(255, 0, 0) : Color.White,
        });
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? path);
        File.WriteAllBytes(path, sheet.ToPng());
    }

    private static Color OnWhite(Bitmap picture, int x, int y) =>
        new(OnWhite(picture, x, y, 0), OnWhite(picture, x, y, 1), OnWhite(picture, x, y, 2));

    private static byte OnWhite(Bitmap picture, int x, int y, int channel)
    {
        var at = (y * picture.Width + x) * Bitmap.BytesPerPixel;
        return (byte)(picture.Pixels[at + channel] + byte.MaxValue - picture.Pixels[at + Channels]);
    }

    private static bool OccursNear(int value, Bitmap picture, int x, int y, int channel)
    {
        var (least, most) = (byte.MaxValue, byte.MinValue);
        for (var row = Math.Max(y - 1, 0); row < Math.Min(y + 2, picture.Height); row++)
        {
            for (var column = Math.Max(x - 1, 0); column < Math.Min(x + 2, picture.Width); column++)
            {
                var neighbor = OnWhite(picture, column, row, channel);
                (least, most) = (Math.Min(least, neighbor), Math.Max(most, neighbor));
            }
        }
        return Math.Abs(value - Math.Clamp(value, least, most)) <= Tolerance + (most - least) * ToleranceOfContrast;
    }

    private bool IsWrong(int x, int y)
    {
        for (var channel = 0; channel < Channels; channel++)
        {
            var (wanted, seen) = (OnWhite(expected, x, y, channel), OnWhite(actual, x, y, channel));
            if (Math.Abs(wanted - seen) > Tolerance
                && !(OccursNear(wanted, actual, x, y, channel) && OccursNear(seen, expected, x, y, channel)))
                return true;
        }
        return false;
    }
}
