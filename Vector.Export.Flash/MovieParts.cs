namespace Vector.Export.Flash;

/// <summary>Splits an animation into movies that each stay within a size and play on their own.</summary>
internal static class MovieParts
{
    /// <summary>What compression can add to bytes that it cannot shorten: a fixed part, and a share.</summary>
    private const double CompressionHeader = 32, CompressionGrowth = 1.001;

    /// <summary>The bytes of each part.</summary>
    public static IEnumerable<byte[]> Split(Document document, long mostBytes, RenderContext context, FlashTarget target)
    {
        using var frames = Census.Ahead(document.Frames).Index().GetEnumerator();
        for (var hasMore = frames.MoveNext(); hasMore;)
        {
            using var output = new MemoryStream();
            using var movie = new MovieBuilder(output, document, context, target);
            for (; hasMore; hasMore = frames.MoveNext())
            {
                var (index, (frame, census)) = frames.Current;
                movie.Draw(frame, census, isLast: index == document.Frames.Count - 1);
                if (movie.Device.FrameCount > 0 && movie.Device.Length * CompressionGrowth + CompressionHeader > mostBytes)
                    break;
                movie.Device.CommitFrame();
            }
            movie.Device.Finish();
            if (output.Length > mostBytes)
                context.Log.Warn("part-too-large", $"one frame alone takes more than {mostBytes} bytes, so its part does too");
            yield return output.ToArray();
        }
    }
}
