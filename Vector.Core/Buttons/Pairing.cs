namespace Vector.Core;

/// <summary>The pieces that make one button.</summary>
internal sealed class ButtonPieces(string? name)
{
    private readonly List<LayerPiece> pieces = [];

    public string? Name => name;

    public IReadOnlyList<LayerPiece> Pieces => pieces;

    public Link? Link { get; private set; }

    /// <summary>The bounds of its up state.</summary>
    public Rect Box { get; private set; } = Rect.Nothing;

    /// <summary>Whether it has any state but up.</summary>
    public bool Changes { get; private set; }

    public bool Admits(LayerPiece piece) => piece.Link is null || Link is null || piece.Link == Link;

    public void Add(LayerPiece piece)
    {
        pieces.Add(piece);
        Link ??= piece.Link;
        Changes |= piece.State != ButtonState.Up;
        Box = piece.State == ButtonState.Up ? Box.Union(piece.Box) : Box;
    }
}

/// <summary>
/// Sorts the objects of document-wide state layers into buttons: by name where names agree, and otherwise by overlap.
/// </summary>
internal sealed class Pairing
{
    /// <summary>How much of an object must lie on a button to be its lettering or icon.</summary>
    private const double MostlyWithin = 0.5;

    /// <summary>A named hit area that is less like any artwork than this is a hot spot of its own.</summary>
    private const double LeastHitLikeness = 0.25;

    private readonly Dictionary<LayerPiece, ButtonPieces> owners = new(ReferenceEqualityComparer.Instance);
    private readonly List<LayerPiece> ups;
    private readonly BoxIndex upBoxes;

    public Pairing(List<LayerPiece> pieces)
    {
        Pieces = pieces;
        ups = pieces.FindAll(piece => piece.State == ButtonState.Up);
        upBoxes = new([.. ups.Select(piece => piece.Box)]);
        foreach (var namesakes in pieces.Where(piece => piece.Name is not null).GroupBy(piece => piece.Node.Key()))
            PairByName([.. namesakes]);
        PairByOverlap();
    }

    public IReadOnlyList<LayerPiece> Pieces { get; }

    public List<ButtonPieces> Buttons { get; } = [];

    /// <summary>The objects that found no partner. Those of the up state remain as art.</summary>
    public List<LayerPiece> Unpaired { get; } = [];

    public ButtonPieces? OwnerOf(LayerPiece piece) => owners.GetValueOrDefault(piece);

    private void PairByName(List<LayerPiece> namesakes)
    {
        var hasUp = namesakes.Exists(piece => piece.State == ButtonState.Up);
        var isButton = hasUp ? namesakes.Exists(piece => piece.State != ButtonState.Up) : namesakes.Exists(IsHotSpot);

        // Different links are different buttons, and then only their places tell the namesakes apart.
        if (!isButton || namesakes.Select(piece => piece.Link).OfType<Link>().Distinct().Count() > 1)
            return;
        var button = Start((namesakes.Find(piece => piece.State == ButtonState.Up) ?? namesakes[0]).Name);
        namesakes.ForEach(piece => Give(piece, button));
    }

    private void PairByOverlap()
    {
        var loose = Pieces.Where(piece => piece.State != ButtonState.Up && OwnerOf(piece) is null)
            .Select(piece => (Piece: piece, Partner: MostLike(piece))).ToList();

        // Artists copy a whole layer and change a few things in it. What they left alone is no sign of a button.
        var changed = loose.Where(pair => pair.Piece.State == ButtonState.Hit || pair.Piece.Node != pair.Partner?.Node)
            .Select(pair => pair.Partner).ToHashSet<LayerPiece?>(ReferenceEqualityComparer.Instance);
        foreach (var piece in ups.Where(piece => OwnerOf(piece) is null).OrderByDescending(piece => piece.Box.Area).ToList())
            PlaceUp(piece, changed.Contains(piece));

        foreach (var (piece, partner) in loose)
        {
            if (partner is not null && OwnerOf(partner) is { } button)
                Give(piece, button);
            else if (partner is null && (piece.State == ButtonState.Hit ? piece.Link is not null : ups.Count == 0))
                Give(piece, Start(piece.Name));
            else if (partner is null)
                Unpaired.Add(piece);
        }

        foreach (var namesakes in ups.Where(piece => OwnerOf(piece) is null).GroupBy(piece => piece.Node.Key()).ToList())
            PlaceLeftovers([.. namesakes]);
    }

    /// <summary>
    /// Lettering joins the plate that it lies on; and a plate that changes joins its lettering, if only that has a name.
    /// </summary>
    private void PlaceUp(LayerPiece piece, bool isChanged)
    {
        var near = upBoxes.Touching(piece.Box).Select(index => ups[index])
            .Where(other => OwnerOf(other)?.Admits(piece) == true).ToList();
        if (near.Where(other => other.Box.ShareOf(piece.Box) >= MostlyWithin).MinBy(other => other.Box.Area) is { } plate)
        {
            Give(piece, owners[plate]);
        }
        else if (isChanged || piece.Link is not null)
        {
            var lettering = near.Where(other => piece.Box.ShareOf(other.Box) >= MostlyWithin).Select(OwnerOf).Distinct().ToList();
            Give(piece, piece.Name is null && lettering is [{ } only] ? only : Start(piece.Name));
        }
    }

    private void PlaceLeftovers(List<LayerPiece> namesakes)
    {
        if (namesakes[0].Name is not { } name)
        {
            Unpaired.AddRange(namesakes);
            return;
        }
        var button = Start(name);
        namesakes.ForEach(piece => Give(piece, button));
    }

    private bool IsHotSpot(LayerPiece piece) =>
        piece.State == ButtonState.Hit && (MostLike(piece)?.Box.Likeness(piece.Box) ?? 0) < LeastHitLikeness;

    private LayerPiece? MostLike(LayerPiece piece) =>
        upBoxes.Touching(piece.Box).Select(index => ups[index]).MaxBy(up => (up.Box.Likeness(piece.Box), up.Node == piece.Node));

    private ButtonPieces Start(string? name)
    {
        Buttons.Add(new(name));
        return Buttons[^1];
    }

    private void Give(LayerPiece piece, ButtonPieces button)
    {
        owners.Add(piece, button);
        button.Add(piece);
    }
}
