using CsCheck;
using Vector.Swf;
using static Vector.Tests.Swf.Examples;

namespace Vector.Tests.Swf;

public class PropertyTests
{
    [Fact]
    public void Any_tag_comes_back_equal_from_its_bytes()
    {
        foreach (var tag in Generators.Tag.Seeded(3000))
        {
            var decoded = SwfValues.Decode<SwfTag>(tag.Encode());
            Assert.Equal(tag.Describe(depth: 9), decoded.Describe(depth: 9));
            Assert.Equal(tag, decoded);
            Assert.Equal(tag.GetHashCode(), decoded.GetHashCode());
        }
    }

    [Fact]
    public void Long_style_tables_and_large_fonts_take_their_wide_forms()
    {
        SwfList<SwfShapeRecord> edges = [.. Enumerable.Repeat(SwfShapeRecord.Line(60000, -60000), 7000)];
        var movie = Movie(
            Shape(1, version: 2) with
            {
                Layers = [new([.. Enumerable.Repeat(new SwfSolidFill(Red), 255)], [], [SwfShapeRecord.Select(255)])],
            },
            new DefineFont2(2, "", [new('a', edges), new('b', edges), new('c', Triangle)]));
        Assert.Equal(movie, Read(movie.ToBytes()));
    }

    [Theory]
    [InlineData(SwfCompression.None, 5, 3000)]
    [InlineData(SwfCompression.None, 10, 3000)]
    [InlineData(SwfCompression.Zlib, 10, 200)]
    [InlineData(SwfCompression.Lzma, 13, 100)]
    public void A_mutated_file_is_refused_or_is_a_movie_that_can_be_rewritten(SwfCompression compression, int version, int count)
    {
        var cases = Gen.Select(Generators.Tag.Several(2), Gen.Select(Gen.Int[0, 9999], Gen.Byte).Array[1, 3]);
        var accepted = 0;
        foreach (var (tags, changes) in cases.Seeded(count))
        {
            var file = Movie(tags).With(version: 10, compression).ToBytes();
            file[3] = (byte)version;
            foreach (var (position, value) in changes)
                file[position % file.Length] = value;
            if (TryRead(file) is not { } movie)
                continue;

            accepted++;
            Assert.Equal(movie, Read(movie.ToBytes()));
            Assert.Equal(movie.FindProblems(), Read(movie.ToBytes()).FindProblems());
        }

        Assert.InRange(accepted, 1, count - 1);
    }

    private static SwfMovie? TryRead(byte[] file)
    {
        try
        {
            return Read(file);
        }
        catch (SwfFormatException)
        {
            return null;
        }
    }
}
