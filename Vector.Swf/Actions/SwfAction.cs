namespace Vector.Swf;

/// <summary>One step of an ActionScript 1 or 2 script. The action that ends a list is implied.</summary>
public abstract record SwfAction : ISwfValue<SwfAction>
{
    /// <summary>Actions from this code up have a length and operands.</summary>
    private protected const int FirstCodeWithOperands = 0x80;

    private const byte EndCode = 0;

    private protected SwfAction()
    {
    }

    /// <summary>The number that the action is written with.</summary>
    public abstract byte Code { get; }

    /// <inheritdoc/>
    public virtual IReadOnlyList<SwfField> GetFields() => [];

    /// <summary>Reads to the end of the data, because a script may jump over an end code.</summary>
    internal static SwfList<SwfAction> ReadAll(BitReader reader)
    {
        var actions = new List<SwfAction>();
        try
        {
            while (reader.Remaining > 1 || (reader.Remaining == 1 && reader.PeekByte() != EndCode))
                actions.Add(reader.Read<SwfAction>());
        }
        catch (SwfFormatException)
        {
            // Obfuscated scripts jump over bytes that are not actions at all.
            reader.Expect(false);
        }

        return [.. actions];
    }

    internal static void WriteAll(BitWriter writer, SwfList<SwfAction> actions)
    {
        writer.WriteAll(actions);
        writer.WriteByte(EndCode);
    }

    static SwfAction ISwfValue<SwfAction>.Read(BitReader reader)
    {
        var code = reader.ReadByte();
        var operands = reader.Slice(code < FirstCodeWithOperands ? 0 : reader.ReadUInt16(), reader.Tag);
        var raw = new RawAction(code, operands.ReadRest());
        operands.Seek(0);

        // Jumps count bytes, so an action takes its own type only if that gives back the very same ones.
        return Decode(code, operands) is { } action && action.HasOperands(raw.Operands, reader) ? action : raw;
    }

    void ISwfValue<SwfAction>.Write(BitWriter writer)
    {
        writer.WriteByte(Code);
        if (Code < FirstCodeWithOperands)
        {
            WriteOperands(writer);
            return;
        }

        var length = writer.Skip(sizeof(ushort));
        WriteOperands(writer);
        writer.PatchUInt16(length, writer.Length - length - sizeof(ushort), $"the length of {GetType().Name}");
    }

    private protected virtual void WriteOperands(BitWriter writer)
    {
    }

    private static SwfAction? Decode(byte code, BitReader operands) => code switch
    {
        PlayAction.ActionCode => new PlayAction(),
        StopAction.ActionCode => new StopAction(),
        GoToFrameAction.ActionCode when operands.Remaining >= sizeof(ushort) => new GoToFrameAction(operands.ReadUInt16()),
        GoToLabelAction.ActionCode when operands.Remaining > 0 => new GoToLabelAction(operands.ReadString()),
        GetUrlAction.ActionCode when operands.Remaining > 0 && operands.ReadString() is var url && operands.Remaining > 0 =>
            new GetUrlAction(url, operands.ReadString()),
        _ => null,
    };

    private bool HasOperands(SwfList<byte> operands, BitReader reader)
    {
        var writer = new BitWriter { Encoding = reader.Encoding };
        WriteOperands(writer);
        return writer.Bytes.SequenceEqual(operands.AsSpan());
    }
}
