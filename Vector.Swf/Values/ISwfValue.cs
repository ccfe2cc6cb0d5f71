namespace Vector.Swf;

/// <summary>A tag or structure of the format: an immutable value that can list its fields.</summary>
public interface ISwfValue
{
    /// <summary>The value's fields, by name.</summary>
    IReadOnlyList<SwfField> GetFields();
}

/// <summary>A value whose bytes make sense on their own. <see cref="SwfValues"/> encodes and decodes it.</summary>
/// <typeparam name="TSelf">The type that decoding gives.</typeparam>
public interface ISwfValue<out TSelf> : ISwfValue
{
    internal static abstract TSelf Read(BitReader reader);

    internal void Write(BitWriter writer);
}
