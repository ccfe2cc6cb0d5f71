using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>An element in one place where it is drawn, with all that it inherits there.</summary>
internal sealed record Scope(Converter Converter, SvgDocument Document, SvgElement Element, Style Style)
{
    /// <summary>What percentages refer to: the nearest view box or viewport.</summary>
    public Rect Viewport { get; init; }

    /// <summary>The outermost viewport, which units such as <c>vw</c> refer to.</summary>
    public Rect StageSize { get; init; }

    /// <summary>
    /// Maps the element's user space to the stage. Call <see cref="ReuseCache.NoteDependenceOnPlace"/> when ink depends on it.
    /// </summary>
    public Transform ToStage { get; init; } = Transform.Identity;

    /// <summary>The element whose paints <c>context-fill</c> and <c>context-stroke</c> stand for, if any.</summary>
    public ContextElement? Context { get; init; }

    /// <summary>Whether the element is part of a clip path, where only its geometry counts.</summary>
    public bool IsInClip { get; init; }

    public ImportSession Session => Converter.Session;

    /// <summary>The scope of an element that inherits from this one.</summary>
    public Scope Enter(SvgElement child) => this with { Element = child, Style = Style.Of(child) };

    /// <summary>The scope for content that <paramref name="transform"/> maps to this user space.</summary>
    public Scope Within(Transform transform) => transform.IsIdentity ? this : this with { ToStage = transform.Then(ToStage) };

    /// <summary>The element at an address such as <c>#id</c>, styled where it stands but measured in this viewport.</summary>
    public Scope? Find(string address)
    {
        var hash = address.IndexOf('#', StringComparison.Ordinal);
        if (hash < 0)
            return null;
        var (file, id) = (address[..hash].Trim(), address[(hash + 1)..].Trim());
        var document = file.Length == 0 ? Document : Session.Resources.ReadPicture(file, Document.Folder, Element) as SvgDocument;
        return (document?.Find(id) ?? document?.Find(Uri.UnescapeDataString(id))) is { } found && document is not null
            ? this with { Document = document, Element = found, Style = Converter.StyleWhereItStands(found) }
            : null;
    }

    /// <summary>
    /// As <see cref="Find"/>, with a warning unless the address leads to an element called <paramref name="name"/>.
    /// </summary>
    public Scope? FindDefinition(string address, string name)
    {
        if (Find(address) is { } found && found.Element.Name == name)
            return found;
        WarnOfBrokenReference(address, $"<{name}>");
        return null;
    }

    public double Resolve(Length length, Axis axis) => length.Unit switch
    {
        LengthUnit.Pixel => length.Value,
        LengthUnit.Percent => length.Of(axis switch
        {
            Axis.X => Viewport.Width,
            Axis.Y => Viewport.Height,
            _ => double.Hypot(Viewport.Width, Viewport.Height) / Math.Sqrt(2),
        }),
        LengthUnit.StageWidth => length.Value * StageSize.Width / 100,
        LengthUnit.StageHeight => length.Value * StageSize.Height / 100,
        LengthUnit.StageMinimum => length.Value * Math.Min(StageSize.Width, StageSize.Height) / 100,
        LengthUnit.StageMaximum => length.Value * StageSize.LongerSide / 100,
        _ => length.InFontOf(Style).Value,
    };

    /// <summary>The pixels of a length attribute; null if it is missing or invalid.</summary>
    public double? Measure(string attribute, Axis axis) =>
        Length.Parse(Element[attribute]) is { } length ? Resolve(length, axis) : null;

    /// <summary>The point in two length attributes, each 0 by default.</summary>
    public Point Position(string x = "x", string y = "y") => new(Measure(x, Axis.X) ?? 0, Measure(y, Axis.Y) ?? 0);

    /// <summary>Warns about the element; <paramref name="message"/> follows its name.</summary>
    public void Warn(string code, string message) => Session.Warn(Element, code, message);

    public void WarnOfBrokenReference(string address, string expected) =>
        Warn("broken-reference", $"refers to \"{Excerpt.Of(address)}\", but there is no such {expected}; correct the reference");
}
