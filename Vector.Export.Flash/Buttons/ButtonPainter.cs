namespace Vector.Export.Flash;

/// <summary>Draws buttons, and the nodes that a link makes into buttons.</summary>
internal sealed class ButtonPainter(FlashRenderRegion region)
{
    public bool IsInsideButton { get; private set; }

    public bool TryDraw(Node node)
    {
        if (IsInsideButton || node is not (Button or { Link: not null }))
            return false;

        // A button hides the mouse from any inside it, so a link around other buttons goes to each of its parts instead.
        if (node is Group group && group.Children.Any(HoldsButton))
            region.Draw(WithLinkOnParts(group));
        else
            Draw(node as Button ?? new Button(node) { Link = node.Link, Name = node.Name });
        return true;
    }

    private static Group WithLinkOnParts(Group group) =>
        group with { Link = null, Children = [.. group.Children.Select(part => part with { Link = part.Link ?? group.Link })] };

    private static bool HoldsButton(Node node) =>
        node is Button or { Link: not null } || (node is Group group && group.Children.Any(HoldsButton));

    private void Draw(Button button)
    {
        IsInsideButton = true;
        var faces = Faces(button);
        IsInsideButton = false;
        if (faces.Count == 0)
            return;
        var record = region.Records.Add(new ButtonCharacter([.. faces], Storable(button.Link)));
        var seen = faces.Where(face => face.States != SwfButtonStates.Active);
        var bounds = seen.Aggregate(Rect.Nothing, (all, face) => all.Union(face.Artwork.Bounds));
        region.Add(new Placement(record, Transform.Identity, bounds)
        {
            Name = button.Name is null ? null : region.Target.Storable(button.Name, region.Current),
        });
    }

    private List<ButtonFace> Faces(Button button)
    {
        (SwfButtonStates State, Node? Artwork)[] states =
        [
            (SwfButtonStates.Up, button.Up), (SwfButtonStates.Over, button.Over),
            (SwfButtonStates.Down, button.Down), (SwfButtonStates.Active, button.Hit),
        ];
        List<(Node Artwork, Placement Sprite)> drawn = [];
        List<ButtonFace> faces = [];
        foreach (var alike in states.GroupBy(state => state.Artwork ?? button.Up, state => state.State))
        {
            var shownIn = alike.Aggregate((all, state) => all | state);
            if ((Reuse(alike.Key, drawn) ?? DrawSprite(alike.Key, shownIn)) is not { } sprite)
                continue;
            drawn.Add((alike.Key, sprite));
            faces.Add(new(shownIn, sprite));
        }
        return faces;
    }

    /// <summary>An earlier state's sprite, moved and tinted, if that is all that <paramref name="artwork"/> differs by.</summary>
    private Placement? Reuse(Node artwork, List<(Node Artwork, Placement Sprite)> drawn)
    {
        foreach (var (model, sprite) in drawn.Where(earlier => earlier.Sprite.Tint.IsIdentity))
        {
            var (bare, tint) = artwork is Group group && (group.Tint.Alpha.Multiply == 1 || sprite.IsOneCoat)
                ? (group with { Opacity = 1, ColorTransform = ColorTransform.Identity }, group.Tint)
                : (artwork, ColorTransform.Identity);
            if (Likeness.Between(model, bare, region.Current, region.Target.Tolerance) is { } likeness)
                return sprite.Transformed(Transform.Translate(likeness.Offset)) with { Tint = likeness.Tint.Then(tint) };
        }
        return null;
    }

    private Placement? DrawSprite(Node artwork, SwfButtonStates states)
    {
        // Drawn whole, a state can stand for a moved copy of itself; and what is clear still counts as a hit area.
        using var attributes =
            region.Push(region.Current with { Visible = region.Current.Visible.Inflated(region.Current.Visible.LongerSide) });
        var keptClearInk = region.KeepsClearInk;
        region.KeepsClearInk = states.HasFlag(SwfButtonStates.Active);
        var list = region.Capture(() => region.Draw(region.KeepsClearInk ? Solidified(artwork) : artwork));
        region.KeepsClearInk = keptClearInk;
        return list.Place() is { Count: > 0 } placed ? list.Sprite(placed) with { IsOneCoat = list.IsOneCoat } : null;
    }

    /// <summary>
    /// Artwork with no opacity at all is never drawn, so it is given the least there is. Text answers the mouse between its
    /// letters too, as it does in a browser.
    /// </summary>
    private static Node Solidified(Node node) => node switch
    {
        Group group =>
            group with { Opacity = Math.Max(group.Opacity, double.Epsilon), Children = [.. group.Children.Select(Solidified)] },
        Text text => new Group(new Shape(PathData.Rectangle(text.Bounds)) { Fill = Color.Transparent }, text),
        _ => node,
    };

    private Link? Storable(Link? link)
    {
        if (link?.Objection() is not { } reason)
            return link is null ? null : new(Escaped(link.Address), region.Target.Storable(link.Target, region.Current));
        region.Current.Log.Warn(
            "unsafe-link", $"a button loses its link, because {reason}; change the link", region.Current.Source.Line);
        return null;
    }

    private string Escaped(string address) => string.Concat(address.EnumerateRunes().Select(letter =>
        letter.Value >= ' ' && (letter.IsAscii || region.Target.HasUnicode)
            ? letter.ToString()
            : Uri.EscapeDataString(letter.ToString())));
}
