namespace Vector.Swf;

/// <summary>The tags of a timeline, with the bytes that each took.</summary>
internal readonly record struct TagList(SwfList<SwfTag> Tags, IReadOnlyList<int> Lengths, bool HasEnd);

/// <summary>Chooses the type that reads each tag.</summary>
internal static class TagDecoder
{
    /// <summary>The tags up to End. Some tools leave End out, so the end of the data serves too.</summary>
    public static TagList ReadAll(BitReader reader)
    {
        var (tags, lengths) = (new List<SwfTag>(), new List<int>());
        for (var start = reader.Position; reader.Remaining > 0; start = reader.Position)
        {
            if (Read(reader) is not { } tag)
                return new([.. tags], lengths, HasEnd: true);
            tags.Add(tag);
            lengths.Add(reader.Position - start);
        }

        return new([.. tags], lengths, HasEnd: false);
    }

    /// <summary>The next tag, or null for End.</summary>
    public static SwfTag? Read(BitReader reader)
    {
        var (code, body) = SwfTag.ReadHeader(reader);
        if (code == SwfTagCode.End)
            return null;

        // The format has no sprite definitions within sprites, and leaving them unopened bounds the recursion.
        var isNestedSprite = code == SwfTagCode.DefineSprite && reader.Tag == code;
        if (!isNestedSprite && Decode(code, body) is { } tag && !body.IsIrregular)
            return body.HasZeroIds ? tag with { WasReadWithZeroIds = true } : tag;

        body.Seek(0);
        return new RawTag(code, body.ReadRest());
    }

    private static SwfTag? Decode(SwfTagCode code, BitReader body) => code switch
    {
        SwfTagCode.ShowFrame => new ShowFrame(),
        SwfTagCode.FrameLabel => FrameLabel.Read(body),
        SwfTagCode.SetBackgroundColor => SetBackgroundColor.Read(body),
        SwfTagCode.FileAttributes => SetFileAttributes.Read(body),
        SwfTagCode.Metadata => new Metadata(body.ReadString()),
        SwfTagCode.ExportAssets => ExportAssets.Read(body),
        SwfTagCode.SymbolClass => SymbolClass.Read(body),
        SwfTagCode.DefineSprite => DefineSprite.Read(body),
        SwfTagCode.DoAction => new DoAction(SwfAction.ReadAll(body)),
        SwfTagCode.PlaceObject => PlaceObject.Read(body),
        SwfTagCode.PlaceObject2 => PlaceObject2.Read(body),
        SwfTagCode.PlaceObject3 => PlaceObject3.Read(body),
        SwfTagCode.RemoveObject => new RemoveObject(body.ReadId(), body.ReadId()),
        SwfTagCode.RemoveObject2 => new RemoveObject2(body.ReadId()),
        SwfTagCode.DefineShape => DefineShape.Read(body, version: 1),
        SwfTagCode.DefineShape2 => DefineShape.Read(body, version: 2),
        SwfTagCode.DefineShape3 => DefineShape.Read(body, version: 3),
        SwfTagCode.DefineShape4 => DefineShape.Read(body, version: 4),
        SwfTagCode.DefineMorphShape => DefineMorphShape.Read(body, version: 1),
        SwfTagCode.DefineMorphShape2 => DefineMorphShape.Read(body, version: 2),
        SwfTagCode.JpegTables => new JpegTables(body.ReadRest()),
        SwfTagCode.DefineBits => new DefineBits(body.ReadId(), body.ReadRest()),
        SwfTagCode.DefineBitsJpeg2 => DefineBitsJpeg.Read(body, version: 2),
        SwfTagCode.DefineBitsJpeg3 => DefineBitsJpeg.Read(body, version: 3),
        SwfTagCode.DefineBitsJpeg4 => DefineBitsJpeg.Read(body, version: 4),
        SwfTagCode.DefineBitsLossless => DefineBitsLossless.Read(body, hasAlpha: false),
        SwfTagCode.DefineBitsLossless2 => DefineBitsLossless.Read(body, hasAlpha: true),
        SwfTagCode.DefineFont => DefineFont.Read(body),
        SwfTagCode.DefineFont2 => DefineFont2.Read(body, version: 2),
        SwfTagCode.DefineFont3 => DefineFont2.Read(body, version: 3),
        SwfTagCode.DefineFont4 => DefineFont4.Read(body),
        SwfTagCode.DefineFontInfo => DefineFontInfo.Read(body, hasLanguage: false),
        SwfTagCode.DefineFontInfo2 => DefineFontInfo.Read(body, hasLanguage: true),
        SwfTagCode.DefineFontName => new DefineFontName(body.ReadId(), body.ReadString(), body.ReadString()),
        SwfTagCode.DefineFontAlignZones => DefineFontAlignZones.Read(body),
        SwfTagCode.CsmTextSettings => CsmTextSettings.Read(body),
        SwfTagCode.DefineText => DefineText.Read(body, version: 1),
        SwfTagCode.DefineText2 => DefineText.Read(body, version: 2),
        SwfTagCode.DefineButton => DefineButton.Read(body),
        SwfTagCode.DefineButton2 => DefineButton2.Read(body),
        SwfTagCode.DefineButtonCxform => DefineButtonCxform.Read(body),
        _ => null,
    };
}
