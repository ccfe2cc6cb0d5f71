namespace Vector.Cli;

/// <summary>The formats that can be written, each named as its extension.</summary>
internal enum OutputFormat
{
    Swf,
    Svg,
    Png,
    Pdf,
}
