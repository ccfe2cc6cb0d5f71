using Vector.Cli;
using Vector.Swf;

namespace Vector.Player;

/// <summary>A movie made ready for one showing.</summary>
internal sealed record Reel(byte[] File, int Width, int Height, double Scale, double FrameRate, int TicksToStart)
{
    /// <summary>Ruffle reads a long movie a piece each frame, and never less than this.</summary>
    private const int BytesReadPerTick = 50_000;

    private const int LengthOffset = 4;

    public static Reel Of(byte[] swf, Showing showing)
    {
        var movie = SwfMovie.Read(new MemoryStream(swf));
        var stage = movie.Header.Stage;
        var stageWidth = (double)(stage.Right - stage.Left) / SwfRect.TwipsPerPixel;
        var stageHeight = (double)(stage.Bottom - stage.Top) / SwfRect.TwipsPerPixel;
        var (width, height) = showing.Size
            ?? ((int)Math.Round(stageWidth * showing.Scale), (int)Math.Round(stageHeight * showing.Scale));

        var file = showing.Frame is { } frame && (frame, movie.FrameCount) != (1, 1) ? MovieStill.Of(movie, frame) : swf;
        var ticksToRead = showing.Frame is null ? 0 : 1 + BitConverter.ToInt32(file, LengthOffset) / BytesReadPerTick;
        return new(file, width, height, width / stageWidth, Math.Max(1, movie.Header.FrameRate), 1 + ticksToRead);
    }
}
