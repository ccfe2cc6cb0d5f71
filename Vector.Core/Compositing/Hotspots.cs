namespace Vector.Core;

/// <summary>Keeps the links of artwork that is replaced by a bitmap, or by pieces.</summary>
internal static class Hotspots
{
    /// <summary>The picture, under unseen buttons that lead where the parts of <paramref name="original"/> did.</summary>
    public static Node WithLinksOf(this Node picture, Node original, RenderContext context) =>
        Of(original with { Link = null }, context) is { } hotspots ? new Group(picture, hotspots) : picture;

    private static Node? Of(Node node, RenderContext context)
    {
        switch (node)
        {
            case Button button:
                context.Warn(
                    "frozen-button", "holds a button that now shows only its up state; put the effect on each state instead");
                return new Button(Group.Empty) { Hit = button.Hit ?? button.Up, Name = button.Name, Link = button.Link };
            case { Link: { } link }:
                return new Button(Group.Empty) { Hit = node with { Link = null }, Link = link };
            case Group group when group.Children.Select(child => Of(child, context)).OfType<Node>().ToList() is [_, ..] inner:
                return new Group([.. inner]) { Transform = group.Transform };
            default:
                return null;
        }
    }
}
