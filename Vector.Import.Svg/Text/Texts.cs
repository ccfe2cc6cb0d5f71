namespace Vector.Import.Svg;

/// <summary>
/// Converts <c>text</c> and Inkscape's <c>flowRoot</c>. Their content is read as letters, the letters are shaped into pieces,
/// the pieces are placed, and what is placed is painted.
/// </summary>
internal static class Texts
{
    public static Artwork Convert(Scope scope)
    {
        var root = new TextSpan(scope, null);
        var pieces = scope.Element.Name == "flowRoot" ? FlowedText.LayOut(root) : TextLayout.LayOut(root);
        return TextPainter.Paint(pieces);
    }
}
