namespace Vector.Swf;

/// <summary>The SWF version that brought each tag. Tags that only describe the movie belong in any version.</summary>
internal static class TagVersions
{
    public static int Of(SwfTagCode code) => code switch
    {
        SwfTagCode.DefineButtonSound or SwfTagCode.DefineBitsLossless or SwfTagCode.DefineBitsJpeg2
            or SwfTagCode.DefineShape2 or SwfTagCode.DefineButtonCxform or SwfTagCode.Protect => 2,
        SwfTagCode.PlaceObject2 or SwfTagCode.RemoveObject2 or SwfTagCode.DefineShape3 or SwfTagCode.DefineText2
            or SwfTagCode.DefineButton2 or SwfTagCode.DefineBitsJpeg3 or SwfTagCode.DefineBitsLossless2
            or SwfTagCode.DefineSprite or SwfTagCode.NameCharacter or SwfTagCode.ProductInfo or SwfTagCode.FrameLabel
            or SwfTagCode.SoundStreamHead2 or SwfTagCode.DefineMorphShape or SwfTagCode.DefineFont2 => 3,
        SwfTagCode.DefineEditText => 4,
        SwfTagCode.ExportAssets or SwfTagCode.ImportAssets or SwfTagCode.EnableDebugger => 5,
        SwfTagCode.DoInitAction or SwfTagCode.DefineVideoStream or SwfTagCode.VideoFrame or SwfTagCode.DefineFontInfo2
            or SwfTagCode.DebugId or SwfTagCode.EnableDebugger2 => 6,
        SwfTagCode.ScriptLimits or SwfTagCode.SetTabIndex => 7,
        SwfTagCode.FileAttributes or SwfTagCode.PlaceObject3 or SwfTagCode.ImportAssets2 or SwfTagCode.DefineFontAlignZones
            or SwfTagCode.CsmTextSettings or SwfTagCode.DefineFont3 or SwfTagCode.DefineScalingGrid
            or SwfTagCode.DefineShape4 or SwfTagCode.DefineMorphShape2 => 8,
        SwfTagCode.DoAbc or SwfTagCode.SymbolClass or SwfTagCode.DoAbc2 or SwfTagCode.DefineSceneAndFrameLabelData
            or SwfTagCode.DefineBinaryData or SwfTagCode.StartSound2 => 9,
        SwfTagCode.DefineBitsJpeg4 or SwfTagCode.DefineFont4 => 10,
        SwfTagCode.EnableTelemetry => 17,
        _ => 1,
    };
}
