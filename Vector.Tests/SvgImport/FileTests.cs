using System.Globalization;
using System.IO.Compression;
using System.Text;
using Vector.Core;
using Vector.Import.Svg;
using static Vector.Tests.SvgImport.Drawing;

namespace Vector.Tests.SvgImport;

public class FileTests
{
    private const string Content = "<style>.caf\u00e9 { fill: red }</style>\n<rect class='caf\u00e9' width='1.5' height='10'/>";

    private static readonly string Clean = Wrapped(Content);

    [Theory]
    [InlineData("utf-8", true, "")]
    [InlineData("utf-16", true, "<?xml version='1.0' encoding='UTF-8'?>")]
    [InlineData("utf-16", false, "")]
    [InlineData("utf-16BE", true, "")]
    [InlineData("utf-16BE", false, "")]
    [InlineData("utf-32", true, "")]
    [InlineData("utf-8", false, "<?xml version='1.0' encoding='utf-16'?>")]
    [InlineData("latin1", false, "<?xml version='1.0' encoding='ISO-8859-1'?>")]
    [InlineData("utf-8", true, "\r\n\r\n  <?xml version='1.1'?>")]
    [InlineData("utf-8", false, "<!-- made by hand --><!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'svg11.dtd'>")]
    public void A_file_reads_alike_however_it_was_saved(string encodingName, bool hasMark, string prolog)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        AssertSameAsClean(LoadBytes([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(prolog + Clean)]));
    }

    [Theory]
    [InlineData($"<svg>{Content}</svg>")]
    [InlineData($"<svg xmlns='http://www.w3.org/Graphics/SVG/SVG-19991203.dtd'>{Content}</svg>\0\u001a")]
    [InlineData($"<svg><defs><g id='it'>{Content}</g></defs><use xlink:href='#it' sketch:type='copy'/></svg>")]
    [InlineData($"<!DOCTYPE svg [<!ENTITY ns_svg 'http://www.w3.org/2000/svg'>]><svg xmlns='&ns_svg;'>{Content}</svg>")]
    [InlineData($"<svg width='' viewBox=''><g transform='' style='' fill='' opacity='' clip-path=''>{Content}</g></svg>")]
    public void Careless_markup_reads_like_clean_markup(string file) => AssertSameAsClean(LoadFile(file));

    [Fact]
    public void A_declared_code_page_is_used()
    {
        const string Cyrillic = "<?xml version='1.0' encoding='windows-1251'?><svg><g id='\u00c6'/><use href='#&#x416;'/></svg>";
        Assert.Empty(LoadBytes(Encoding.Latin1.GetBytes(Cyrillic)).Diagnostics);
    }

    [Fact]
    public void An_undeclared_code_page_is_guessed_with_a_warning()
    {
        var result = LoadBytes(Encoding.Latin1.GetBytes(Clean));
        Assert.Equal(Red, result.Shapes()[0].FlatFill());
        Assert.Equal("encoding", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void A_gzipped_file_is_known_by_its_content_whatever_its_name()
    {
        using var folder = new ScratchFolder();
        AssertSameAsClean(SvgImporter.Load(folder.Write("\u0440\u0438\u0441 1.SVG", Gzip(Encoding.UTF8.GetBytes(Clean)))));
    }

    [Fact]
    public void A_decimal_comma_locale_changes_nothing()
    {
        var usual = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        try
        {
            AssertSameAsClean(Load(Content.Replace("1.5", "0.15e1", StringComparison.Ordinal)));
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    [Theory]
    [InlineData("", "not-svg", 0)]
    [InlineData("%PDF-1.7", "not-svg", 0)]
    [InlineData("\n<html><svg/></html>", "not-svg", 2)]
    [InlineData("\n<?xml version='1.0'?>\n<svg>\n<rect wid", "malformed", 4)]
    [InlineData("<svg>\n<g></svg>", "malformed", 2)]
    [InlineData("<svg><g/>", "malformed", 1)]
    [InlineData("<!-- nothing -->", "malformed", 0)]
    public void A_broken_file_is_refused_with_its_line(string file, string code, int line)
    {
        var error = Assert.Throws<VectorException>(() => LoadFile(file)).Diagnostic;
        Assert.Equal(("input", code, line), (error.File, error.Code, error.Line));
    }

    [Fact]
    public void A_truncated_gzip_file_is_refused() =>
        Assert.Throws<VectorException>(() => LoadBytes(Gzip(Encoding.UTF8.GetBytes(Clean))[..60]));

    [Fact]
    public void A_cancelled_import_stops() => Assert.Throws<OperationCanceledException>(
        () => SvgImporter.Load(new MemoryStream(Encoding.UTF8.GetBytes(Clean)), cancellation: new(canceled: true)));

    internal static byte[] Gzip(byte[] content)
    {
        var zipped = new MemoryStream();
        using (var zipper = new GZipStream(zipped, CompressionLevel.Fastest))
            zipper.Write(content);
        return zipped.ToArray();
    }

    private static void AssertSameAsClean(ImportResult result)
    {
        Assert.Equal(new Shape(PathData.Rectangle(new(0, 0, 1.5, 10))) { Fill = Red }, Assert.Single(result.Shapes()));
        Assert.Empty(result.Diagnostics);
    }
}
