namespace Vector.Export.Flash;

/// <summary>Several objects that are placed as one.</summary>
internal sealed record SpriteCharacter(ValueList<Placement> Children) : Character
{
    public override CharacterKind Kind => CharacterKind.Sprite;

    public override IEnumerable<FlashRecord> Uses => Children.SelectMany(child => child.Records);

    public override long Weight => base.Weight * Children.Count;

    public override SwfDefinition Define(int id, FlashTarget target) =>
        new DefineSprite(id, [.. new Timeline(isAnimated: false).ChangeTo(Children), new ShowFrame()]);
}
