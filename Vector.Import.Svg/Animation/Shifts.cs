namespace Vector.Import.Svg;

/// <summary>
/// Restates an animated position as a transform. The shape then stays equal from frame to frame, so an exporter moves it
/// rather than defining it again.
/// </summary>
internal static class Shifts
{
    /// <summary>
    /// The two attributes that place the element, if it looks the same when it is moved by a transform instead.
    /// </summary>
    public static (string X, string Y)? PositionOf(Scope scope)
    {
        (string, string)? position = scope.Element.Name switch
        {
            "circle" or "ellipse" => ("cx", "cy"),
            "rect" or "image" => ("x", "y"),
            "text" when scope.Element.Children.All(Animations.IsAnimation) => ("x", "y"),
            _ => null,
        };
        return DependsOnUserSpace(scope) ? null : position;
    }

    /// <summary>Moves the position out of <paramref name="values"/> and into their transform, unless it is a list.</summary>
    public static void Apply(
        Scope scope, (string X, string Y) position, Dictionary<(string Name, string Namespace), string> values)
    {
        if (Coordinate(position.X) is not [var x] || Coordinate(position.Y) is not [var y])
            return;
        values[("transform", "")] = $"{Value("transform")} {AnimatedValue.Function("translate", x, y)}";
        values[(position.X, "")] = values[(position.Y, "")] = "0";

        string Value(string name) => values.GetValueOrDefault((name, "")) ?? new AnimatedAttribute(scope, name).Underlying;
        double[] Coordinate(string name) => new AnimatedAttribute(scope, name).Parse(Value(name)).Numbers;
    }

    private static bool DependsOnUserSpace(Scope scope) =>
        scope.Style.Get(Properties.Fill).Reference is not null
        || scope.Style.Get(Properties.Stroke).Reference is not null
        || scope.Element.Attributes.ToArray().Any(attribute => attribute.Namespace == XmlNamespaces.Ink)
        || scope.Element.Declarations.Any(declaration =>
            declaration.Property.Name is "clip-path" or "mask" or "filter" or "transform-origin" or "transform-box");
}
