namespace Vector.Import.Svg;

/// <summary>The XML namespaces that mean something to the importer.</summary>
internal static class XmlNamespaces
{
    public const string Svg = "http://www.w3.org/2000/svg";
    public const string XLink = "http://www.w3.org/1999/xlink";
    public const string Xml = "http://www.w3.org/XML/1998/namespace";
    public const string Xmlns = "http://www.w3.org/2000/xmlns/";
    public const string Serif = "http://www.serif.com/";
    public const string Inkscape = "http://www.inkscape.org/namespaces/inkscape";

    /// <summary>Our own attributes, whose customary prefix is <c>v</c>.</summary>
    public const string Ink = "urn:vector:ink";

    /// <summary>The marks that one step of the import leaves on an element for the next.</summary>
    public const string Private = "urn:vector:importer";

    /// <summary>What a prefix stands for in a file that forgot to declare it.</summary>
    public static string Customary(string prefix) => prefix switch
    {
        "svg" => Svg,
        "xlink" => XLink,
        "inkscape" => Inkscape,
        "serif" => Serif,
        "v" => Ink,
        _ => $"undeclared:{prefix}",
    };
}
