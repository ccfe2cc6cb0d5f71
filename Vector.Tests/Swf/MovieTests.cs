using Vector.Swf;
using static Vector.Tests.Swf.Examples;

namespace Vector.Tests.Swf;

public class MovieTests
{
    private static readonly SwfMovie Still = Movie(Shape(1), new PlaceObject2(1) { Id = 1 }, new ShowFrame());

    [Theory]
    [InlineData(SwfCompression.None, 'F')]
    [InlineData(SwfCompression.Zlib, 'C')]
    [InlineData(SwfCompression.Lzma, 'Z')]
    public void Each_compression_is_written_and_read(SwfCompression compression, char letter)
    {
        var file = Still.With(version: 13, compression).ToBytes();
        Assert.Equal(letter, (char)file[0]);
        Assert.Equal(Still.With(version: 13, compression), Read(file));
    }

    [Fact]
    public void The_streaming_writer_knows_its_length_and_counts_frames_past_what_it_keeps_in_memory()
    {
        var filler = new RawTag(SwfTagCode.DefineBinaryData, [.. new byte[1 << 20]]);
        using var output = new MemoryStream();
        using var writer = new SwfWriter(output, Still.Header with { Compression = SwfCompression.None });
        for (var frame = 0; frame < 9; frame++)
        {
            writer.Write(filler);
            writer.Write(new ShowFrame());
        }

        writer.Finish();
        Assert.Equal(writer.Length, output.Length);
        var movie = Read(output.ToArray());
        Assert.Equal((9, null, filler), (movie.FrameCount, movie.DeclaredFrameCount, movie.Tags[^2]));
    }

    [Fact]
    public void A_refused_movie_leaves_the_output_untouched()
    {
        using var output = new MemoryStream();
        Assert.Throws<ArgumentException>(() => Movie(Shape(1), Shape(0)).Write(output));
        Assert.Equal(0, output.Length);
    }

    [Fact]
    public void Strings_are_Windows_1252_before_version_6()
    {
        var movie = Movie(new FrameLabel("€")).With(version: 5);
        Assert.Equal(Hex("C2 0A 80 00 00 00"), movie.ToBytes()[^6..]);
        Assert.Equal(movie, Read(movie.ToBytes()));
        Assert.Contains("Name", Assert.Throws<ArgumentException>(Movie(new FrameLabel("日")).With(version: 5).ToBytes).Message);
    }

    [Fact]
    public void A_corrupt_tag_is_reported_with_its_offset()
    {
        var file = Movie(new ShowFrame(), new RawTag(SwfTagCode.PlaceObject2, [0x02, 1, 0])).With(version: 10).ToBytes();
        var failure = Assert.Throws<SwfFormatException>(() => Read(file));
        Assert.Equal((23, SwfTagCode.PlaceObject2), (failure.Offset, failure.Tag));
        Assert.Equal("the data ends too soon (at byte 23, in PlaceObject2)", failure.Message);
    }

    [Fact]
    public void A_file_cut_anywhere_is_refused()
    {
        var file = Still.With(version: 10).ToBytes();
        for (var length = 0; length < file.Length; length++)
            Assert.Throws<SwfFormatException>(() => Read(file[..length]));
    }

    [Theory]
    [InlineData("465753 0A FFFFFFFF 00 0018 0100 FF00 FFFFFF7F")]
    [InlineData("465753 0A FFFFFFFF 00 0018 0100 020E FFFF")]
    [InlineData("435753 0A FFFFFFFF 78 9C")]
    public void Declared_lengths_and_counts_are_not_trusted_for_memory(string file)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Throws<SwfFormatException>(() => Read(Hex(file)));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000);
    }

    [Theory]
    [InlineData(SwfCompression.Zlib)]
    [InlineData(SwfCompression.Lzma)]
    public void Decompression_stops_at_the_limit(SwfCompression compression)
    {
        var file = Movie(new JpegTables([.. new byte[100_000]])).With(version: 13, compression).ToBytes();
        var failure = Assert.Throws<SwfFormatException>(() => SwfMovie.Read(new MemoryStream(file), maxLength: 50_000));
        Assert.Contains("limit of 50000 bytes", failure.Message);
    }

    [Fact]
    public void A_zero_identifier_from_a_file_is_decoded_and_written_back()
    {
        var bytes = Hex("85 06 02 01 00 00 00");
        var place = Assert.IsType<PlaceObject2>(SwfValues.Decode<SwfTag>(bytes));
        Assert.Equal(bytes, place.Encode());
        Assert.Equal(new PlaceObject2(1) { Id = 5 }, place with { Id = 5 });
    }

    [Theory]
    [InlineData("03 03 96 09 00")]
    [InlineData("07 03 81 03 00 01 00 00 00")]
    [InlineData("CA 09 01 00 00 00 C2 09 02 00 00 00")]
    public void Scripts_and_sprites_that_bend_the_format_keep_their_bytes(string bytes) =>
        Assert.Equal(Hex(bytes), SwfValues.Decode<SwfTag>(Hex(bytes)).Encode());

    [Fact]
    public void A_sound_movie_has_no_problems() => Assert.Empty(Movie(
        new RawTag(SwfTagCode.ImportAssets, [.. Hex("75 00 0100 0900 61 00")]), new RawTag(SwfTagCode.DefineEditText, [8, 0]),
        new PlaceObject2(1) { Id = 9 }, new PlaceObject2(1) { Id = 8, IsMove = true }, new ShowFrame(),
        new RemoveObject2(1), new PlaceObject(8, 1, SwfMatrix.Identity), new ShowFrame()).FindProblems());

    [Fact]
    public void Problems_are_found_in_order_with_their_places()
    {
        var movie = Movie(
            Shape(1, version: 4), Shape(1), new DefineSprite(2, [new ShowFrame(), new PlaceObject2(1) { Id = 2 }]),
            new PlaceObject2(1) { Id = 1 }, new PlaceObject2(1) { Id = 2 });
        Assert.Equal(
            [
                new(SwfProblemKind.CompressionTooNew, "its compression needs version 6, but the movie is version 5"),
                new(SwfProblemKind.TagTooNew, "DefineShape4 1 in frame 1 needs version 8, but the movie is version 5"),
                new(SwfProblemKind.DuplicateCharacter, "DefineShape 1 in frame 1 defines character 1 again"),
                new(SwfProblemKind.UndefinedCharacter,
                    "PlaceObject2 in frame 2 of sprite 2 uses character 2, which is not defined before it"),
                new(SwfProblemKind.OccupiedDepth, "PlaceObject2 in frame 1 places an object at depth 1, which is occupied"),
            ],
            movie.With(version: 5, SwfCompression.Zlib).FindProblems());
    }
}
