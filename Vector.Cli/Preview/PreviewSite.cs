using System.Web;

namespace Vector.Cli;

/// <summary>The addresses of the preview page and all that it asks for.</summary>
/// <param name="name">The input's file name.</param>
/// <param name="input">Its conversions.</param>
/// <param name="source">Its own bytes, if a browser can draw them.</param>
/// <param name="ruffle">The user's copy of the player; with null the page loads the public one.</param>
internal sealed class PreviewSite(string name, WatchedInput input, SourceFiles? source, RuffleFolder? ruffle)
{
    public Reply Answer(Uri address) => address.AbsolutePath switch
    {
        "/" => Page(),
        "/preview.css" or "/preview.js" => Embedded(address.Segments[^1]),
        "/state.json" => Reply.Named(".json", input.Latest().ToJson(source?.Address)),
        "/movie.swf" when input.Latest().Movie is { } movie => Reply.Named(
            ".swf", FrameOf(address, movie) is { } frame ? movie.HeldAt(frame) : movie.Swf),
        "/source.png" when input.Latest().Movie is { } movie => Reply.Named(
            ".png", input.Draw(movie.Staged, FrameOf(address, movie) ?? 1)),
        var path when source is not null && path.StartsWith(SourceFiles.Route, StringComparison.Ordinal) => source.Serve(address),
        _ => ruffle?.Serve(address) ?? Reply.NotFound,
    };

    private static Reply Embedded(string file) => Reply.Named(file, typeof(PreviewSite).Assembly.ReadText(file));

    /// <summary>The frame that is asked for, if any. A save may have shortened the movie since the page last looked.</summary>
    private static int? FrameOf(Uri address, PreviewMovie movie) =>
        int.TryParse(HttpUtility.ParseQueryString(address.Query)["frame"], out var frame)
            ? Math.Clamp(frame, 1, movie.Staged.Frames.Count)
            : null;

    private Reply Page() => Reply.Named(".html", HtmlTemplate.Fill("preview.html", new()
    {
        ["name"] = name,
        ["movie"] = Path.ChangeExtension(name, ".swf"),
        ["ruffle"] = ruffle is null ? WebAddress.PublicRuffle : RuffleFolder.ScriptAddress,
    }));
}
