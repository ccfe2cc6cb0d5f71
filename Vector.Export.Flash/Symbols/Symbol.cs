namespace Vector.Export.Flash;

/// <summary>Content that has been drawn once, to be placed many times.</summary>
/// <param name="Drawing">What it came to; null if that is nothing.</param>
/// <param name="DrawnWith">The transform under which it was drawn.</param>
/// <param name="Tolerance">The tolerance to which it was drawn.</param>
/// <param name="Scope">What else limits its use.</param>
internal sealed record Symbol(Placement? Drawing, Transform DrawnWith, double Tolerance, SymbolScope Scope)
{
    /// <summary>A symbol may be placed this much larger than it was drawn for.</summary>
    private const double Leeway = 1.3;

    /// <summary>What takes the drawing to where the content is under <paramref name="transform"/>.</summary>
    public Transform Toward(Transform transform) =>
        transform == DrawnWith ? Transform.Identity : DrawnWith.Inverse.Then(transform);

    /// <summary>Whether it looks right under <paramref name="transform"/>, in a scope that may shrink it further.</summary>
    public bool Suits(Transform transform, double tolerance, SymbolScope outer)
    {
        var change = Toward(transform);
        var isOnlyMoved = Math.Abs(change.A - 1) + Math.Abs(change.B) + Math.Abs(change.C) + Math.Abs(change.D - 1) < 1e-3;
        var thinnest = double.IsFinite(Scope.ThinnestStroke) ? Scope.ThinnestStroke * change.MinScale * outer.LeastZoom : 1;
        return change.MaxScale * Tolerance <= tolerance * Leeway && thinnest >= StrokePainter.ThinnestWidth - 1e-6
            && (isOnlyMoved || !Scope.IsRigid);
    }
}
