using System.Numerics;

namespace Vector.Swf;

/// <summary>The fewest bits that hold a number.</summary>
internal static class Bits
{
    public static int Unsigned(int value) => 32 - BitOperations.LeadingZeroCount((uint)value);

    /// <summary>In two's complement. Zero takes no bits at all.</summary>
    public static int Signed(int value) => value == 0 ? 0 : Unsigned(value ^ (value >> 31)) + 1;

    public static int Signed(int first, int second) => Math.Max(Signed(first), Signed(second));

    public static int Signed(ReadOnlySpan<int> values)
    {
        var width = 0;
        foreach (var value in values)
            width = Math.Max(width, Signed(value));
        return width;
    }
}
