namespace Vector.Swf;

/// <summary>A drawing of fills and lines.</summary>
/// <param name="Id">From 1 to 65535.</param>
/// <param name="Bounds">All that it paints, line widths and miters included. Players trust it.</param>
/// <param name="Layers">At least one; each is painted over those before.</param>
public sealed record DefineShape(int Id, SwfRect Bounds, SwfList<SwfShapeLayer> Layers) : SwfDefinition(Id)
{
    private const int SpareBits = 5;

    /// <summary>
    /// Which tag is written; 4 by default. 2 brings long style tables and more layers, 3 alpha, and 4 caps, joins, painted
    /// lines and the non-zero rule.
    /// </summary>
    public int Version { get; init; } = 4;

    /// <summary>
    /// The bounds without line widths, which version 4 stores; null, the default, stands for <see cref="Bounds"/>.
    /// </summary>
    public SwfRect? EdgeBounds { get; init; }

    /// <summary>Whether fills follow the non-zero rule, which needs version 4; by default they are even-odd.</summary>
    public bool IsNonZero { get; init; }

    /// <inheritdoc/>
    public override SwfTagCode Code => Version switch
    {
        1 => SwfTagCode.DefineShape,
        2 => SwfTagCode.DefineShape2,
        3 => SwfTagCode.DefineShape3,
        _ => SwfTagCode.DefineShape4,
    };

    /// <inheritdoc/>
    public override int MinimumVersion => Math.Max(base.MinimumVersion, SwfFill.MinimumVersion(Paints));

    internal override IEnumerable<int> UsedIds => SwfFill.BitmapIds(Paints);

    private IEnumerable<SwfFill> Paints => Layers.SelectMany(layer => layer.Paints);

    private (int, int, SwfRect, SwfRect?, bool, SwfList<SwfShapeLayer>) Encoded =>
        (Id, Version, Bounds, Version == 4 ? EdgeBounds ?? Bounds : null, IsNonZero, Layers);

    /// <inheritdoc/>
    public override IReadOnlyList<SwfField> GetFields() =>
        [new(Id), new(Bounds), new(EdgeBounds), new(IsNonZero), new(Layers)];

    /// <inheritdoc/>
    public bool Equals(DefineShape? other) => other is not null && Encoded == other.Encoded;

    /// <inheritdoc/>
    public override int GetHashCode() => Encoded.GetHashCode();

    internal static DefineShape Read(BitReader reader, int version)
    {
        reader.Dialect = Dialect.OfShape(version);
        var shape = new DefineShape(reader.ReadId(), reader.Read<SwfRect>(), []) { Version = version };
        if (version == 4)
        {
            var edgeBounds = reader.Read<SwfRect>();
            reader.ReadBits(SpareBits);
            shape = shape with { EdgeBounds = edgeBounds == shape.Bounds ? null : edgeBounds, IsNonZero = reader.ReadFlag() };
        }

        return shape with { Layers = SwfShapeLayer.ReadAll(reader) };
    }

    /// <summary>Writes the two hints that say whether any line keeps its width when scaled, and whether any does not.</summary>
    internal static void WriteScalingHints(BitWriter writer, IEnumerable<SwfLineStyle> lines)
    {
        var areFixed = lines.Select(line => line.NoHorizontalScale || line.NoVerticalScale).ToList();
        writer.WriteFlags(areFixed.Contains(true), areFixed.Contains(false));
    }

    private protected override void WriteCharacter(BitWriter writer)
    {
        writer.Dialect = Dialect.OfShape(writer.InRange(Version, 1, 4));
        writer.Require(Version == 4 || !IsNonZero, nameof(IsNonZero), "needs Version 4");
        writer.Write(Bounds);
        if (Version == 4)
        {
            writer.Write(EdgeBounds ?? Bounds);
            writer.WriteBits(0, SpareBits);
            writer.WriteFlags(IsNonZero);
            WriteScalingHints(writer, Layers.SelectMany(layer => layer.Lines));
        }

        SwfShapeLayer.WriteAll(writer, Layers);
    }
}
