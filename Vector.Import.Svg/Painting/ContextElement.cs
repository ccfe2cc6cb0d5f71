using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>A <c>use</c> element or a marked shape, whose paints its content may borrow.</summary>
/// <param name="owner">The element.</param>
/// <param name="box">Its bounding box, or <see cref="Rect.Nothing"/> if that is not known yet.</param>
internal sealed class ContextElement(Scope owner, Rect box)
{
    /// <summary>Whether a paint was borrowed that needed the unknown box.</summary>
    public bool LacksBox { get; private set; }

    /// <summary>The owner's fill or stroke, in the user space of <paramref name="borrower"/>.</summary>
    public Paint? Lend(Property<SvgPaint> property, Scope borrower)
    {
        LacksBox |= box.IsNothing && owner.Style.Get(property).Reference is not null;
        return borrower.ToStage.IsInvertible
            ? Paints.Resolve(property, owner, box)?.Transformed(owner.ToStage.Then(borrower.ToStage.Inverse))
            : null;
    }
}
