using Vector.Swf;

namespace Vector.Tests.Swf;

/// <summary>Small values that several tests share.</summary>
internal static class Examples
{
    public static readonly Rgba Red = new(255, 0, 0);
    public static readonly SwfRect Box = new(0, 0, 20, 20);

    public static readonly SwfList<SwfShapeRecord> Triangle =
    [
        SwfShapeRecord.Move(0, 0, fill1: 1), SwfShapeRecord.Line(20, 0), SwfShapeRecord.Line(0, 20),
            SwfShapeRecord.Line(-20, -20),
    ];

    public static DefineShape Shape(int id, int version = 1) =>
        new(id, Box, [new([new SwfSolidFill(Red)], [], Triangle)]) { Version = version };

    public static SwfMovie Movie(params SwfList<SwfTag> tags) => new(new SwfHeader(Box), tags);

    public static SwfMovie With(this SwfMovie movie, int version, SwfCompression compression = SwfCompression.None) =>
        movie with { Header = movie.Header with { Version = version, Compression = compression } };

    public static byte[] ToBytes(this SwfMovie movie)
    {
        using var stream = new MemoryStream();
        movie.Write(stream);
        return stream.ToArray();
    }

    public static SwfMovie Read(byte[] file) => SwfMovie.Read(new MemoryStream(file));

    public static byte[] Hex(string text) => Convert.FromHexString(text.Replace(" ", "", StringComparison.Ordinal));
}
