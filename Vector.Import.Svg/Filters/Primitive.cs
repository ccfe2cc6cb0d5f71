using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>An element inside a filter, with the units that its numbers are in.</summary>
internal readonly record struct Primitive(Scope Scope, Units Units)
{
    public string Name => Scope.Element.Name;

    public IEnumerable<Primitive> Children
    {
        get
        {
            var (scope, units) = this;
            return scope.Element.Children.Select(child => new Primitive(scope.Enter(child), units));
        }
    }

    public string? this[string attribute] => Scope.Element[attribute]?.Trim();

    /// <summary>The attribute's number; null if it is missing or invalid.</summary>
    public double? Number(string attribute) => Scanner.Number(this[attribute]);

    /// <summary>The attribute's numbers; none if anything else is among them.</summary>
    public ValueList<double> Numbers(string attribute) =>
        Scanner.Numbers(this[attribute]) is var numbers && numbers.Count == Length.ParseList(this[attribute])?.Length
        && this[attribute] is [.., >= '0' and <= '9' or '.' or ',']
            ? [.. numbers]
            : [];

    /// <summary>One number for both axes, or one for each; null if the attribute is neither.</summary>
    public Point? Pair(string attribute) => Numbers(attribute) switch
    {
        [var both] => new(both, both),
        [var x, var y] => new(x, y),
        _ => null,
    };

    /// <summary>A size or an offset in the user space.</summary>
    public Point Scaled(Point size) => Units.ToUserSpace.ApplyToOffset(size);
}
