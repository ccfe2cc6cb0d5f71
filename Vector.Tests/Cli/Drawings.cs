using Vector.Core;
using Vector.Swf;

namespace Vector.Tests.Cli;

/// <summary>Small inputs for the commands, and ways to read their outputs.</summary>
internal static class Drawings
{
    public const string Broken = "<svg xmlns='http://www.w3.org/2000/svg'><rect";

    public static readonly Color Red = new(255, 0, 0);
    public static readonly Color Blue = new(0, 0, 255);

    /// <summary>A drawing that converts, with a warning about its second line.</summary>
    public static string WithMissingImage(string name = "lost.png") => Svg($"\n<image href='{name}' width='5' height='5'/>");

    /// <summary>A stage of 40 by 20 whose left half has the colour.</summary>
    public static string Half(string color = "red") => Svg($"<rect width='20' height='20' fill='{color}'/>");

    public static string Svg(string content, int width = 40) =>
        $"<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='20'>{content}</svg>";

    public static SwfMovie ReadMovie(string path) => SwfMovie.Read(new MemoryStream(File.ReadAllBytes(path)));

    public static Bitmap ReadPng(string path) => Bitmap.Decode(File.ReadAllBytes(path));
}
