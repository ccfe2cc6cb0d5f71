namespace Vector.Core;

/// <summary>Builds the buttons of some state layers, in either layout.</summary>
internal sealed class ButtonMaker(DiagnosticLog log)
{
    /// <summary>The siblings, with one button in place of the state layers.</summary>
    /// <param name="layers">The siblings.</param>
    /// <param name="name">The button's name.</param>
    /// <param name="takesOtherArt">Whether the other siblings, such as a label, are part of every state.</param>
    public ValueList<Node> OneButton(StateLayers layers, string? name, bool takesOtherArt)
    {
        var siblings = layers.Nodes.Zip(layers.States, (node, state) => (Node: node, State: state)).ToList();
        var otherArt = siblings.Where(each => each.State is null).Select(each => each.Node);
        var takesAll = takesOtherArt && !otherArt.SelectMany(node => node.Descendants()).OfType<Button>().Any();
        var button = Make(name, state => state == ButtonState.Up || layers.States.Contains(state) ? [.. Artwork(state)] : []);
        if (takesAll)
            return [button];

        var place = Math.Max(Array.IndexOf(layers.States, ButtonState.Up), siblings.FindIndex(each => each.State is not null));
        var beneath = layers.States.Take(place).Count(state => state is null);
        return [.. otherArt.Take(beneath), button, .. otherArt.Skip(beneath)];

        IEnumerable<Node> Artwork(ButtonState state) => siblings
            .Where(each => each.State == state || (each.State is null && takesAll && state != ButtonState.Hit))
            .Select(each => each.State is null ? each.Node : StateLayers.Unnamed(each.Node));
    }

    /// <summary>The siblings, with each button where its lowest piece of up artwork was.</summary>
    public ValueList<Node> ManyButtons(StateLayers layers, Pairing pairing)
    {
        pairing.Unpaired.ForEach(WarnOfUnpaired);
        var piecesOfButton = pairing.Pieces.ToLookup(pairing.OwnerOf);
        var anchors = piecesOfButton.Where(pieces => pieces.Key is not null)
            .Select(pieces => pieces.FirstOrDefault(piece => piece.State == ButtonState.Up) ?? pieces.First())
            .ToHashSet<LayerPiece>(ReferenceEqualityComparer.Instance);
        var shown = pairing.Pieces
            .Where(piece => anchors.Contains(piece) || (piece.State == ButtonState.Up && pairing.OwnerOf(piece) is null))
            .ToLookup(piece => piece.Layer);
        return [.. layers.Nodes.SelectMany((node, index) => layers.States[index] is null ? [node] : Show(shown[index]))];

        IEnumerable<Node> Show(IEnumerable<LayerPiece> pieces) => pieces.Adjacent(pairing.OwnerOf).SelectMany(run =>
            pairing.OwnerOf(run[0]) is { } owner
                ? [Make(owner.Name, state => [.. LayerPiece.Artwork(piecesOfButton[owner].Where(piece => piece.State == state))])]
                : LayerPiece.Artwork(run));
    }

    private Button Make(string? name, Func<ButtonState, ValueList<Node>> artworkOf)
    {
        var (up, over, down, hit) = (Face(ButtonState.Up), Face(ButtonState.Over), Face(ButtonState.Down), Face(ButtonState.Hit));
        var whole = new Group([.. new[] { up, over, down, hit }.OfType<Node>()]);
        var source = whole.Descendants().Select(node => node.Source).FirstOrDefault(source => source.Element is not null);
        var links = whole.Links().Distinct().ToList();
        if (links.Count > 1)
            log.Warn("button-links", $"{name ?? source.Element} opens only the first of its links; make a button of each",
                source.Line);

        // With nothing to see at rest, the other states say where the button is.
        return new(up?.WithoutLinks() ?? Group.Empty)
        {
            Over = over?.WithoutLinks(),
            Down = down?.WithoutLinks(),
            Hit = (hit ?? (up is null ? over ?? down : null))?.WithoutLinks(),
            Name = name,
            Link = links.FirstOrDefault(),
            Source = source,
        };

        Node? Face(ButtonState state) =>
            StateLayers.Join(artworkOf(state)) is { Bounds.IsNothing: false } artwork ? artwork : null;
    }

    private void WarnOfUnpaired(LayerPiece piece)
    {
        var subject = piece.Name is { } name ? $"\"{name}\"" : piece.Node.Source.Element ?? "an object";
        var outcome = piece.State == ButtonState.Up
            ? "has no name and no other state, so it stays plain art; name it, or move it to another layer"
            : "shares no name and no place with anything on the up layer, so it is left out; give it the name of its button";
        var layer = piece.State.ToString().ToLowerInvariant();
        log.Warn("button-unpaired", $"{subject} on the {layer} layer {outcome}", piece.Node.Source.Line);
    }
}
