using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>What lasts for a whole import: through all of its frames, and the files that it refers to.</summary>
internal sealed class ImportSession
{
    public ImportSession(SvgImportOptions options, DiagnosticLog log, CancellationToken cancellation)
    {
        (Options, Log, Cancellation) = (options, log, cancellation);
        Resources = new(this);
        Fonts = new(this);
    }

    public SvgImportOptions Options { get; }

    public DiagnosticLog Log { get; }

    public CancellationToken Cancellation { get; }

    public ResourceLoader Resources { get; }

    public InkTextures Textures { get; } = new();

    public DocumentFonts Fonts { get; }

    /// <summary>Set for an animation, whose frames read the same paths again and again.</summary>
    public PathCache? Paths { get; set; }

    public InputLimits Limits => Options.Limits;

    /// <summary>Warns about an element; <paramref name="message"/> follows its name.</summary>
    public void Warn(SvgElement element, string code, string message) => Log.Warn(code, $"{element} {message}", element.Line);

    /// <exception cref="VectorException"><paramref name="amount"/> is past the limit called <paramref name="name"/>.</exception>
    public void Require(double amount, long limit, string name, int line)
    {
        if (amount > limit)
            throw InputLimits.Exceeded(Log.File, name, limit, line);
    }
}
