namespace Vector.Import.Svg;

/// <summary>The XML namespaces that mean something to the importer.</summary>
internal static class XmlNamespaces
{
    public const string Svg = "http://www.w3.org/2000/svg";
    public const string XLink = "http://www.w3.org/1999/xlink";
    public const string Xml = "http://www.w3.org/XML/1998/namespace";
    public const string Inkscape = "http://www.inkscape.org/namespaces/inkscape";

    /// <summary>Our own attributes, whose customary prefix is <c>v</c>.</summary>
    public const string Ink = "urn:vector:ink";

    /// <summary>What a prefix stands for in a file that forgot to declare it.</summary>
    public static string Customary(string prefix) => prefix switch
    {
        "svg" => Svg,
        "xlink" => XLink,
        "inkscape" => Inkscape,
        "v" => Ink,
        _ => $"undeclared:{prefix}",
    };
}
