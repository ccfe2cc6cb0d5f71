namespace Vector.Core;

/// <summary>
/// Content above a soft silhouette of itself. Translucent content casts a fainter shadow, and shadows cast none.
/// </summary>
public sealed record Shadow : Effect, ILowerable
{
    private Shadow(Node content)
        : base(content)
    {
    }

    /// <summary>The shadow's colour; black by default.</summary>
    public Color Color { get; init; } = Color.Black;

    /// <summary>The shadow's opacity, from 0 to 1; 0.4 by default, and 0.8 for a glow.</summary>
    public double Darkness { get; init; } = 0.4;

    /// <summary>The whole width of the shadow's soft edge; 12 by default.</summary>
    public double Penumbra { get; init; } = 12;

    /// <summary>Maps the content to its shadow, measured from the content's lowest point.</summary>
    private Transform Projection { get; init; } = Transform.Identity;

    /// <summary>How far the shadow reaches past the content on every side.</summary>
    private double Growth { get; init; }

    private bool LiesOnFloor => Projection with { X = 0, Y = 0 } != Transform.Identity;

    /// <summary>A shadow on a wall behind the content: the same shape, moved by <paramref name="offset"/>.</summary>
    public static Shadow Wall(Node content, Point offset) => new(content) { Projection = Transform.Translate(offset) };

    /// <summary>A shadow on the floor that the content stands on.</summary>
    /// <param name="content">What casts it.</param>
    /// <param name="angle">How far it leans, in degrees clockwise from upright, between -90 and 90.</param>
    /// <param name="height">Its height as a share of the content's. Below zero, it falls towards the viewer.</param>
    public static Shadow Floor(Node content, double angle, double height) =>
        new(content) { Projection = new(1, 0, -Math.Abs(height) * double.TanPi(angle / 180), height, 0, 0) };

    /// <summary>A halo that reaches <paramref name="width"/> past the content on every side.</summary>
    public static Shadow Glow(Node content, double width) => new(content) { Growth = Math.Max(0, width), Darkness = 0.8 };

    /// <summary>Only the shadow is filtered, so the content stays vector even where the shadow must be a bitmap.</summary>
    Node ILowerable.Lower(RenderContext context)
    {
        var floor = LiesOnFloor ? Silhouette.Of(Content, context).Polygons.Bounds.Bottom : 0;
        var cast = new Group(Caster(context)) { Transform = ProjectionFrom(floor) };
        var (red, green, blue) = (Color.R / 255.0, Color.G / 255.0, Color.B / 255.0);
        var opacity = Math.Clamp(Darkness, 0, 1) * Color.Opacity;
        var coloring = new ColorMatrixEffect(0, 0, 0, 0, red, 0, 0, 0, 0, green, 0, 0, 0, 0, blue, 0, 0, 0, opacity, 0);
        var filter = new Filter(new(BlurEffect.Spanning(Penumbra), FilterInput.SourceAlpha), new(coloring, new FilterInput(0)));
        return new Group(new Group(cast) { Filter = filter }, Content);
    }

    internal override Rect BoundsUnder(Transform transform)
    {
        // The floor lies somewhere between the top and the bottom of the content's bounds.
        var content = Content.Bounds;
        if (content.IsNothing)
            return content;
        var cast = ProjectionFrom(content.Top).Apply(content).Union(ProjectionFrom(content.Bottom).Apply(content));
        return transform.Apply(BlurEffect.Spanning(Penumbra).Reads(cast.Inflated(Growth)).Union(content));
    }

    /// <summary>The same look without names, links, button states, shadows and lighting, which need not appear twice.</summary>
    private static Node LookOf(Node node) => node switch
    {
        Shadow shadow => LookOf(shadow.Content),
        Button button => LookOf(button.Up),
        Bevel { IsOuter: false } bevel => LookOf(bevel.Content),
        Bevel bevel => bevel with { Content = LookOf(bevel.Content), Contrast = 0, Name = null, Link = null },
        Effect effect => effect with { Content = LookOf(effect.Content), Name = null, Link = null },
        Group group => group with { Children = [.. group.Children.Select(LookOf)], Name = null, Link = null },
        _ => node with { Name = null, Link = null },
    };

    private Transform ProjectionFrom(double floor) =>
        LiesOnFloor ? Transform.Translate(0, -floor).Then(Projection).Then(Transform.Translate(0, floor)) : Projection;

    private Node Caster(RenderContext context)
    {
        if (Growth == 0)
            return LookOf(Content);
        var silhouette = Silhouette.Of(Content, context);

        // The shape of a cut-out picture is in its pixels, not in its outline.
        return silhouette.Parts.Any(part => part.Paint is BitmapPaint { Bitmap.IsOpaque: false, Tiling: Tiling.Single })
            ? new Group(LookOf(Content)) { Filter = new(new MorphologyEffect(new(Growth, Growth), Dilates: true)) }
            : new Shape(new(silhouette.Polygons.Offset(Growth, LineJoin.Round).ToPath()), Color.Black);
    }
}
