namespace Vector.Swf;

/// <summary>What a step of an outline does.</summary>
public enum SwfShapeRecordKind : byte
{
    /// <summary>It draws a straight edge.</summary>
    Line,

    /// <summary>It draws a quadratic curve.</summary>
    Curve,

    /// <summary>It lifts the pen to a point, and may choose styles.</summary>
    Move,

    /// <summary>It chooses styles.</summary>
    Select,
}

/// <summary>
/// One step of an outline, in twips. Edges are relative and reach from -65536 to 65535; moves are absolute. Styles count
/// from 1 in their layer's tables: 0 is none, and null leaves the choice as it was.
/// </summary>
public readonly record struct SwfShapeRecord : ISwfValue
{
    /// <summary>The greatest distance that an edge can go along each axis.</summary>
    public const int MaxDelta = ushort.MaxValue;

    /// <summary>The greatest index of a style.</summary>
    public const int MaxStyle = short.MaxValue;

    // Each is the index plus one, so that zero can stand for null in a third of the room.
    private readonly ushort packedFill0;
    private readonly ushort packedFill1;
    private readonly ushort packedLine;

    /// <summary>What the step does.</summary>
    public SwfShapeRecordKind Kind { get; private init; }

    /// <summary>A move's x; how far a line goes; or how far a curve goes from its control point.</summary>
    public int X { get; init; }

    /// <summary>The y that goes with <see cref="X"/>.</summary>
    public int Y { get; init; }

    /// <summary>How far a curve's control point is from its start.</summary>
    public int ControlX { get; private init; }

    /// <summary>The y that goes with <see cref="ControlX"/>.</summary>
    public int ControlY { get; private init; }

    /// <summary>The fill on the left of the edges that follow.</summary>
    public int? Fill0 { get => Unpack(packedFill0); private init => packedFill0 = Pack(value, nameof(Fill0)); }

    /// <summary>The fill on the right of the edges that follow.</summary>
    public int? Fill1 { get => Unpack(packedFill1); private init => packedFill1 = Pack(value, nameof(Fill1)); }

    /// <summary>The line style of the edges that follow.</summary>
    public int? LineStyle { get => Unpack(packedLine); private init => packedLine = Pack(value, nameof(LineStyle)); }

    /// <summary>A straight edge.</summary>
    public static SwfShapeRecord Line(int x, int y) => new() { X = x, Y = y };

    /// <summary>A quadratic curve: first the way to its control point, then the way from there to its end.</summary>
    public static SwfShapeRecord Curve(int controlX, int controlY, int x, int y) =>
        new() { Kind = SwfShapeRecordKind.Curve, ControlX = controlX, ControlY = controlY, X = x, Y = y };

    /// <summary>Lifts the pen to a point of the shape, and chooses the styles that are not null.</summary>
    public static SwfShapeRecord Move(int x, int y, int? fill0 = null, int? fill1 = null, int? line = null) =>
        new() { Kind = SwfShapeRecordKind.Move, X = x, Y = y, Fill0 = fill0, Fill1 = fill1, LineStyle = line };

    /// <summary>Chooses the styles that are not null, of which there must be one.</summary>
    public static SwfShapeRecord Select(int? fill0 = null, int? fill1 = null, int? line = null) =>
        (fill0 ?? fill1 ?? line) is null
            ? throw new ArgumentException("At least one of fill0, fill1 and line must be given.")
            : new() { Kind = SwfShapeRecordKind.Select, Fill0 = fill0, Fill1 = fill1, LineStyle = line };

    /// <inheritdoc/>
    public IReadOnlyList<SwfField> GetFields() => Kind switch
    {
        SwfShapeRecordKind.Line => [new(Kind), new(X), new(Y)],
        SwfShapeRecordKind.Curve => [new(Kind), new(ControlX), new(ControlY), new(X), new(Y)],
        SwfShapeRecordKind.Move => [new(Kind), new(X), new(Y), new(Fill0), new(Fill1), new(LineStyle)],
        _ => [new(Kind), new(Fill0), new(Fill1), new(LineStyle)],
    };

    private static int? Unpack(ushort packed) => packed == 0 ? null : packed - 1;

    private static ushort Pack(int? index, string field) => index is null or (>= 0 and <= MaxStyle)
        ? (ushort)(index + 1 ?? 0)
        : throw new ArgumentException($"{field} is {index}, but must be from 0 to {MaxStyle}.");
}
