namespace Vector.Export.Flash;

/// <summary>The artwork of some of a button's states.</summary>
internal sealed record ButtonFace(SwfButtonStates States, Placement Artwork);

/// <summary>A button, with the address that it opens on release, if any.</summary>
internal sealed record ButtonCharacter(ValueList<ButtonFace> Faces, Link? Link) : Character
{
    public override CharacterKind Kind => CharacterKind.Button;

    public override IEnumerable<FlashRecord> Uses => Faces.Select(face => face.Artwork.Record);

    public override SwfDefinition Define(int id, FlashTarget target) => new DefineButton2(
        id,
        [.. Faces.Select(ToRecord)],
        Link is null ? [] : [new(SwfButtonEvents.Release, [new GetUrlAction(Link.Address, Link.Target)])]);

    // Ruffle keeps an object across states if its depth and character are the same, so each face has a depth of its own.
    private static SwfButtonRecord ToRecord(ButtonFace face, int index) => new(face.States, face.Artwork.Record.Id, index + 1)
    {
        Matrix = face.Artwork.Transform.ToPlacementMatrix(),
        ColorTransform = face.Artwork.Tint.ToSwf(),
    };
}
