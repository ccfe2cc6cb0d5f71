using System.Runtime.CompilerServices;

namespace Vector.Core;

/// <summary>The colours of some artwork, which tell whether an effect on it has a simpler form.</summary>
internal sealed class Palette
{
    /// <summary>A difference of this many levels of 255, in a soft edge, goes unnoticed.</summary>
    private const double Unnoticed = 8;

    private readonly HashSet<Color> colors = [];
    private readonly RenderContext context;

    public Palette(Node node, RenderContext context)
    {
        this.context = context;
        Add(node);
    }

    /// <summary>Whether all of it is colours and gradients, at most blurred and faded.</summary>
    public bool IsKnown { get; private set; } = true;

    /// <summary>Whether each point of it is either opaque or empty.</summary>
    public bool IsSolid { get; private set; } = true;

    /// <summary>Its colour, made opaque, if it has only one.</summary>
    public Color? OnlyColor => IsKnown && colors.Count == 1 ? colors.First() : null;

    /// <summary>Whether its colours are so close that they mix alike in sRGB and in linear light.</summary>
    public bool MixesAlike => IsKnown && (colors.Count == 0 || MixAlike(colors));

    public static bool MixAlike(IReadOnlyCollection<Color> colors) =>
        new Func<Color, int>[] { color => color.R, color => color.G, color => color.B }.All(channel =>
        {
            var (low, high) = (colors.Min(channel) / 255.0, colors.Max(channel) / 255.0);
            var linearMean = LinearLight.ToSrgb((LinearLight.FromSrgb(low) + LinearLight.FromSrgb(high)) / 2);
            return (linearMean - (low + high) / 2) * 255 <= Unnoticed;
        });

    private void Add(Node node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (node)
        {
            case Group group:
                AddGroup(group);
                break;
            case Shape shape:
                AddPaint(shape.Fill);
                AddPaint(shape.Stroke?.Paint);
                break;
            case Image image:
                (IsKnown, IsSolid) = (false, IsSolid && image.Bitmap.IsOpaque);
                break;
            case Effect:
                (IsKnown, IsSolid) = (false, false);
                break;
            case ILowerable lowerable:
                Add(lowerable.Lower(context));
                break;
        }
    }

    private void AddGroup(Group group)
    {
        var effect = group.Filter?.OnlyEffect;
        IsSolid &= group.Tint.IsIdentity && group.Mask is null && group.Filter is null;
        IsKnown &= group.Tint.IsFade && group.Blend == BlendMode.Normal
            && (group.Filter is null || effect is BlurEffect or SilhouetteEffect);
        if (effect is SilhouetteEffect silhouette)
            AddColor(silhouette.Color);
        if (effect is SilhouetteEffect { KeepsInput: false })
            return;
        Area? coated = null;
        foreach (var child in group.Children.Span)
        {
            // Editors write several fills of one shape as several shapes, and the first is usually opaque.
            var wasSolid = IsSolid;
            Add(child);
            if (child is Shape { Stroke: null } glaze && glaze.Area == coated)
                IsSolid = wasSolid;
            else if (child is Shape { Fill.IsOpaque: true } coat)
                coated = coat.Area;
        }
    }

    private void AddPaint(Paint? paint)
    {
        switch (paint)
        {
            case FlatPaint flat:
                AddColor(flat.Color);
                break;
            case Gradient gradient:
                foreach (var stop in gradient.Stops.Span)
                    AddColor(stop.Color);
                break;
            case not null:
                IsKnown = false;
                IsSolid &= paint.IsOpaque;
                break;
        }
    }

    private void AddColor(Color color)
    {
        IsSolid &= color.IsOpaque;
        colors.Add(color with { A = 255 });
    }
}
