using System.Net;
using System.Net.Sockets;
using Vector.Core;
using Vector.Import.Svg;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.SvgImport;

public sealed class ResourceTests : IDisposable
{
    private static readonly Bitmap Picture = Bitmap.Create(4, 2, (_, _) => Red);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_embedded_image_is_decoded_once_and_keeps_its_proportions()
    {
        var digits = Convert.ToBase64String(Picture.ToPng()).TrimEnd('=').Insert(8, "\n  ");
        var images = Load($"""
            <image href="data:image/png;base64,{digits}" height="10"/>
            <image href="data:image/png;base64,{digits}" width="8" height="8"/>
            """).Document.Frames[0].Layers.Cast<Image>().ToList();
        Assert.Equal(Picture, images[0].Bitmap);
        Assert.Same(images[0].Bitmap, images[1].Bitmap);
        Assert.Equal([new(0, 0, 20, 10), new Rect(0, 2, 8, 6)], images.Select(image => image.Box));
    }

    [Fact]
    public void An_SVG_image_stays_vector()
    {
        var address = "data:image/svg+xml," + Uri.EscapeDataString($"<svg viewBox='0 0 20 20'>{Square}</svg>");
        Assert.Equal(new Rect(5, 0, 25, 20), OnlyShape($"<image x='5' width='40' height='40' href='{address}'/>").Path.Bounds);
    }

    [Fact]
    public void Style_sheets_and_used_elements_come_from_files_beside_the_drawing()
    {
        folder.Write("css/main.css", "@import 'colors.css'; @import url(main.css);");
        folder.Write("css/colors.css", "use { fill: red }");
        folder.Write("my icons.svg", Wrapped("<circle id='dot' r='5'/>"));
        var result = SvgImporter.Load(folder.Write(
            "drawing.svg",
            "<?xml-stylesheet href='css/main.css' type='text/css'?>" + Wrapped("<use href='my%20icons.svg#dot'/>")));
        Assert.Equal(Red, Assert.Single(result.Shapes()).FlatFill());
        Assert.Empty(result.Diagnostics);
    }

    [Fact]
    public void A_drawing_that_shows_itself_comes_to_an_end()
    {
        var result =
            SvgImporter.Load(folder.Write("self.svg", $"<svg>{Square}<image href='self.svg' width='5' height='5'/></svg>"));
        Assert.Equal(2, result.Shapes().Count);
        Assert.Equal("circular-reference", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void A_file_outside_the_drawings_folder_is_reached_only_when_the_resources_folder_allows_it()
    {
        folder.Write("shared.svg", Wrapped(Square));
        var path = folder.Write("inner/drawing.svg", Wrapped("<image href='../shared.svg'/>"));
        Assert.Empty(SvgImporter.Load(path).Shapes());
        Assert.Contains("--resources", Assert.Single(SvgImporter.Load(path).Diagnostics).Message, StringComparison.Ordinal);
        Assert.Single(SvgImporter.Load(path, new() { ResourceFolder = folder.Root }).Shapes());
    }

    [Fact]
    public void A_stream_reaches_no_file() =>
        Assert.Empty(Load($"<image href='{folder.Write("other.svg", Wrapped(Square))}'/>").Shapes());

    [Fact]
    public void An_external_entity_is_not_read() => Assert.Empty(SvgImporter.Load(folder.Write(
        "drawing.svg",
        $"<!DOCTYPE svg [<!ENTITY part SYSTEM '{new Uri(folder.Write("part.xml", Square))}'>]><svg>&part;</svg>")).Shapes());

    [Fact]
    public void No_reference_reaches_a_server()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        var site = $"http://{server.LocalEndpoint}";
        var result = SvgImporter.Load(folder.Write("drawing.svg", $"<!DOCTYPE svg SYSTEM '{site}/a.dtd'>" + Wrapped($"""
            <style>@import url({site}/a.css);</style><image href="{site}/a.png"/><use href="{site}/a.svg#it"/>
            """)));
        Assert.False(server.Pending());
        Assert.Equal(3, result.Diagnostics.Count(warning => warning.Code == "missing-resource"));
    }

    [Theory]
    [InlineData("data:image/png;base64,!!!")]
    [InlineData("data:image/png;base64,AAAA")]
    [InlineData("data:image/svg+xml,%3Csvg")]
    [InlineData("gone.png")]
    public void An_image_that_cannot_be_had_gives_a_warning_and_the_rest_is_drawn(string address)
    {
        var result = SvgImporter.Load(folder.Write("drawing.svg", Wrapped($"<image href='{address}'/>{Square}")));
        Assert.Single(result.Shapes());
        Assert.Equal("missing-resource", Assert.Single(result.Diagnostics).Code);
    }
}
