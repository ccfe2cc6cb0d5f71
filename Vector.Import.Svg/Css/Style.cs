using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>The value of every property at one element, in one place where it is drawn.</summary>
internal sealed class Style
{
    private readonly Declaration[] declarations;
    private ValueList<object?>? bequest;

    private Style(Style? parent, Declaration[] declared)
    {
        Parent = parent;
        Root = parent?.Parent is null ? this : parent.Root;
        Variables = parent?.Variables ?? new(null);
        declarations = declared;
        foreach (var (_, value, _) in declared)
        {
            if (value is not Variable variable)
                continue;
            if (Variables == parent?.Variables)
                Variables = new(Variables);
            Variables.Define(variable);
        }
    }

    /// <summary>The style that this one inherits from; null above the root.</summary>
    public Style? Parent { get; }

    /// <summary>The style of the outermost element.</summary>
    public Style Root { get; }

    public Variables Variables { get; }

    public double FontSize => Get(Properties.FontSize);

    public bool IsVisible => Get(Properties.Visibility) == "visible";

    /// <summary>The values that children inherit. It is made only for elements that have children.</summary>
    public ValueList<object?> Bequest => bequest ??= Bequeath();

    /// <summary>What the outermost element inherits.</summary>
    public static Style Initial() => new(null, []);

    /// <summary>The style of <paramref name="child"/> when it inherits from this one.</summary>
    public Style Of(SvgElement child) => new(this, child.Declarations);

    public T Get<T>(Property<T> property) => ValueOf(property) is T value ? value : default!;

    /// <summary>Whether the element sets the property itself, rather than inheriting it or leaving it initial.</summary>
    public bool Declares(Property property) => Declared(property) is not null;

    private object? ValueOf(Property property) => Declared(property) switch
    {
        null or CssWideKeyword.Unset =>
            property.InheritedIndex >= 0 && Parent is not null ? Parent.Bequest[property.InheritedIndex] : property.Initial,
        CssWideKeyword.Inherit =>
            property.InheritedIndex >= 0 ? Parent?.Bequest[property.InheritedIndex] : Parent?.ValueOf(property),
        CssWideKeyword.Initial => property.Initial,
        var value => property.Compute?.Invoke(value, this) ?? value,
    };

    private object? Declared(Property property)
    {
        for (var i = declarations.Length - 1; i >= 0; i--)
        {
            if (declarations[i].Property == property)
                return declarations[i].Value is PendingValue pending ? Resolve(property, pending) : declarations[i].Value;
        }
        return null;
    }

    private object Resolve(Property property, PendingValue pending)
    {
        var parsed = DeclarationParser.Parse(new(pending.Name, Variables.Substitute(pending.Text) ?? ""));
        return parsed.Find(declaration => declaration.Property == property).Value is { } value and not PendingValue
            ? value
            : CssWideKeyword.Unset;
    }

    private ValueList<object?> Bequeath()
    {
        if (Parent is null)
            return [.. Properties.AllInherited.Select(property => property.Initial)];
        object?[]? values = null;
        foreach (var (property, _, _) in declarations)
        {
            if (property.InheritedIndex >= 0)
                (values ??= Parent.Bequest.Span.ToArray())[property.InheritedIndex] = ValueOf(property);
        }
        return values is null ? Parent.Bequest : new(values);
    }
}
