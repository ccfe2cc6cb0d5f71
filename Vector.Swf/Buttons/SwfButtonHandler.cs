namespace Vector.Swf;

/// <summary>What the pointer does to a button.</summary>
[Flags]
public enum SwfButtonEvents
{
    /// <summary>Nothing: the handler is for a key.</summary>
    None = 0,

    /// <summary>It comes over the button.</summary>
    RollOver = 0x001,

    /// <summary>It leaves.</summary>
    RollOut = 0x002,

    /// <summary>It presses.</summary>
    Press = 0x004,

    /// <summary>It lets go over the button: a click.</summary>
    Release = 0x008,

    /// <summary>It leaves while pressed.</summary>
    DragOut = 0x010,

    /// <summary>It comes back while pressed.</summary>
    DragOver = 0x020,

    /// <summary>It lets go elsewhere.</summary>
    ReleaseOutside = 0x040,

    /// <summary>It comes over a menu button while pressed.</summary>
    MenuDragOver = 0x080,

    /// <summary>It leaves a menu button while pressed.</summary>
    MenuDragOut = 0x100,
}

/// <summary>A script of a button, and when it runs.</summary>
/// <param name="Events">Any of these runs it.</param>
/// <param name="Actions">The script.</param>
/// <param name="Key">A key that runs it too, up to 127; 0, the default, is none.</param>
public sealed record SwfButtonHandler(SwfButtonEvents Events, SwfList<SwfAction> Actions, int Key = 0)
    : ISwfValue<SwfButtonHandler>
{
    private const int EventBits = 9;
    private const int EventMask = (1 << EventBits) - 1;
    private const int MaxKey = 127;

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => [new(Events), new(Key), new(Actions)];

    static SwfButtonHandler ISwfValue<SwfButtonHandler>.Read(BitReader reader)
    {
        var conditions = reader.ReadUInt16();
        return new((SwfButtonEvents)(conditions & EventMask), SwfAction.ReadAll(reader), conditions >> EventBits);
    }

    void ISwfValue<SwfButtonHandler>.Write(BitWriter writer)
    {
        writer.WriteUInt16(writer.InRange((int)Events, 0, EventMask, nameof(Events))
            | writer.InRange(Key, 0, MaxKey) << EventBits);
        SwfAction.WriteAll(writer, Actions);
    }
}
