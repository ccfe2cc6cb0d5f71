using System.Text;

namespace Vector.Cli;

/// <summary>The page of <c>--html</c>. It holds a copy of the movie, since a page opened from disk may fetch no file.</summary>
/// <param name="Ruffle">The user's copy of the player; with null the page loads the public one.</param>
internal sealed record MoviePage(RuffleFolder? Ruffle)
{
    public static string PathFor(string moviePath) => Path.ChangeExtension(moviePath, ".html");

    public byte[] Render(string moviePath, byte[] movie)
    {
        var folder = new FileInfo(moviePath).DirectoryName ?? "";
        return Encoding.UTF8.GetBytes(HtmlTemplate.Fill("movie.html", new()
        {
            ["title"] = Path.GetFileNameWithoutExtension(moviePath),
            ["address"] = WebAddress.Relative(folder, moviePath),
            ["movie"] = Convert.ToBase64String(movie),
            ["ruffle"] = Ruffle is null ? WebAddress.PublicRuffle : WebAddress.Relative(folder, Ruffle.Script),
        }));
    }
}
