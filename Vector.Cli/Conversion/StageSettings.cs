using Vector.Core;

namespace Vector.Cli;

/// <summary>Changes to a document as a whole. Whatever is null stays as the importer made it.</summary>
internal sealed record StageSettings
{
    public double? Width { get; init; }

    public double? Height { get; init; }

    public Color? Background { get; init; }

    /// <summary>The one frame to keep, counted from 1.</summary>
    public int? Frame { get; init; }

    public bool PlaysOnce { get; init; }

    public Document ApplyTo(Document document) => Fitted(WithChosenFrames(document)) with
    {
        Background = Background ?? document.Background,
        Loops = document.Loops && !PlaysOnce,
    };

    /// <summary>A model is rendered at the size that was asked for, and needs no scaling.</summary>
    private Document Fitted(Document document) =>
        (Width ?? document.Width, Height ?? document.Height) == (document.Width, document.Height)
            ? document
            : document.ScaledToFit(Width, Height);

    private Document WithChosenFrames(Document document) => Frame switch
    {
        null => document,
        { } number when number <= document.Frames.Count => document.Still(number),
        _ => throw new VectorException(
            document.SourceName, "no-frames", $"there is no frame {Frame}; the last is {document.Frames.Count}"),
    };
}
