namespace Vector.Swf;

/// <summary>How an object combines with what is behind it.</summary>
public enum SwfBlendMode
{
    /// <summary>It is painted over.</summary>
    Normal = 0,

    /// <summary>It is drawn apart first, as <see cref="Alpha"/> and <see cref="Erase"/> children need.</summary>
    Layer = 2,

    /// <summary>The colours are multiplied.</summary>
    Multiply,

    /// <summary>The inverses of the colours are multiplied.</summary>
    Screen,

    /// <summary>The lighter of each channel.</summary>
    Lighten,

    /// <summary>The darker of each channel.</summary>
    Darken,

    /// <summary>The distance between the colours.</summary>
    Difference,

    /// <summary>The sum of the colours.</summary>
    Add,

    /// <summary>The backdrop less the object.</summary>
    Subtract,

    /// <summary>The backdrop is inverted.</summary>
    Invert,

    /// <summary>The enclosing layer takes the object's alpha.</summary>
    Alpha,

    /// <summary>The enclosing layer loses the object's alpha.</summary>
    Erase,

    /// <summary>Multiply or screen, by the backdrop's lightness.</summary>
    Overlay,

    /// <summary>Multiply or screen, by the object's lightness.</summary>
    HardLight,
}

internal static class BlendModes
{
    /// <summary>The format gives normal two codes.</summary>
    private const int AlsoNormal = 1;

    public static SwfBlendMode Read(BitReader reader)
    {
        var code = reader.ReadByte();
        reader.Expect(code <= (int)SwfBlendMode.HardLight);
        return code == AlsoNormal ? SwfBlendMode.Normal : (SwfBlendMode)code;
    }

    public static void Write(BitWriter writer, SwfBlendMode mode) =>
        writer.WriteByte(writer.InRange((int)mode, 0, (int)SwfBlendMode.HardLight, nameof(PlaceObject3.BlendMode)));
}
