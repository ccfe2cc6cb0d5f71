using Vector.Cli;
using Vector.Swf;

namespace Vector.Player;

/// <summary>A movie made ready for one showing.</summary>
internal sealed record Reel(byte[] File, int Width, int Height, double Scale, double FrameRate, int TicksToStart)
{
    public static Reel Of(byte[] swf, Showing showing)
    {
        var movie = SwfMovie.Read(new MemoryStream(swf));
        var stage = movie.Header.Stage;
        var stageWidth = (double)(stage.Right - stage.Left) / SwfRect.TwipsPerPixel;
        var stageHeight = (double)(stage.Bottom - stage.Top) / SwfRect.TwipsPerPixel;
        var (width, height) = showing.Size
            ?? ((int)Math.Round(stageWidth * showing.Scale), (int)Math.Round(stageHeight * showing.Scale));

        var file = showing.Frame is { } frame && (frame, movie.FrameCount) != (1, 1) ? MovieStill.Of(movie, frame) : swf;
        var ticksToStart = showing.Frame is null ? 1 : 2;
        return new(file, width, height, width / stageWidth, Math.Max(1, movie.Header.FrameRate), ticksToStart);
    }
}
