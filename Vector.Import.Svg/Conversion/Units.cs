using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// The space in which a definition's coordinates are given: the user's, or the unit square of an object's bounding box.
/// </summary>
/// <param name="Scope">What resolves lengths.</param>
/// <param name="Box">The object's bounding box; null for the user space.</param>
internal readonly record struct Units(Scope Scope, Rect? Box)
{
    /// <summary>False for the box of an object that has no width or no height.</summary>
    public bool AreUsable => Box is not { IsEmpty: true };

    public Transform ToUserSpace => Box is { } box ? Transform.Onto(box) : Transform.Identity;

    /// <summary>The units that an attribute such as <c>maskUnits</c> chooses.</summary>
    public static Units Choose(string? attribute, bool boxByDefault, Scope scope, Rect box) =>
        new(scope, attribute == "objectBoundingBox" || (boxByDefault && attribute != "userSpaceOnUse") ? box : null);

    /// <summary>A coordinate in these units.</summary>
    public double Resolve(string? attribute, Axis axis, Length byDefault = default)
    {
        var length = Length.Parse(attribute) ?? byDefault;
        return Box is not null && length.Unit == LengthUnit.Percent ? length.Of(1) : Scope.Resolve(length, axis);
    }

    /// <summary>The region of a mask or a filter, which by default reaches a tenth past the box on every side.</summary>
    public Rect EffectRegion(Func<string, string?> attributes) => Region(attributes, Length.Percent(-10), Length.Percent(120));

    /// <summary>The rectangle in the x, y, width and height attributes, in the user space.</summary>
    public Rect Region(Func<string, string?> attributes, Length defaultCorner = default, Length defaultSize = default)
    {
        var region = Rect.FromSize(
            Resolve(attributes("x"), Axis.X, defaultCorner), Resolve(attributes("y"), Axis.Y, defaultCorner),
            Resolve(attributes("width"), Axis.X, defaultSize), Resolve(attributes("height"), Axis.Y, defaultSize));
        return AreUsable && !region.IsEmpty ? ToUserSpace.Apply(region) : Rect.Nothing;
    }
}
