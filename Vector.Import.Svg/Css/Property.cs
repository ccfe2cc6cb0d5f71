namespace Vector.Import.Svg;

/// <summary>Reads a value that is neither empty nor padded; null if it is not valid.</summary>
internal delegate object? ValueParser(ReadOnlySpan<char> text);

/// <summary>A CSS property. <see cref="Properties"/> lists them all.</summary>
internal abstract class Property(string name, object? initial, ValueParser parse)
{
    public string Name => name;

    /// <summary>The value where nothing is declared or inherited.</summary>
    public object? Initial => initial;

    public ValueParser Parse => parse;

    /// <summary>Its place among the inherited properties; negative if it is not one of them.</summary>
    public int InheritedIndex { get; init; } = -1;

    /// <summary>Whether an attribute of the same name sets it too.</summary>
    public bool IsAttribute { get; init; } = true;

    /// <summary>Turns a parsed value that is relative to the element's style into the one that is used and inherited.</summary>
    public Func<object, Style, object>? Compute { get; init; }
}

/// <summary>A property whose computed values are of one type.</summary>
internal sealed class Property<T>(string name, T initial, ValueParser parse) : Property(name, initial, parse);

/// <summary>
/// A property's parsed value, or a <see cref="CssWideKeyword"/>, a <see cref="PendingValue"/> or a <see cref="Variable"/>.
/// </summary>
internal readonly record struct Declaration(Property Property, object Value, bool IsImportant = false);

/// <summary>The values that every property takes.</summary>
internal enum CssWideKeyword
{
    Inherit,
    Initial,
    Unset,
}

/// <summary>A value that cannot be parsed until the variables in it are known.</summary>
/// <param name="Name">The property or shorthand that it was written for.</param>
/// <param name="Text">The value as written.</param>
internal sealed record PendingValue(string Name, string Text);

/// <summary>A custom property, such as <c>--accent: red</c>.</summary>
internal sealed record Variable(string Name, string Text);
