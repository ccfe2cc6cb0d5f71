using System.Runtime.CompilerServices;

namespace Vector.Core;

/// <summary>Finds the state layers in a frame, and puts buttons in their place.</summary>
internal sealed class ButtonFinder(Rect stage, DiagnosticLog log)
{
    /// <summary>The share of the stage that a page's background or clip covers.</summary>
    private const double WholeStage = 0.99;

    /// <summary>
    /// A lone button that takes more of the stage than this is the drawing's subject, and its group is no page.
    /// </summary>
    private const double MostOfStage = 0.5;

    private readonly ButtonMaker maker = new(log);

    public ValueList<Node> Convert(ValueList<Node> layers) =>
        Convert(layers, new Holder(Transform.Identity) { IsDocument = true });

    private ValueList<Node> Convert(ValueList<Node> siblings, Holder holder)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var states = StatesOf(siblings, holder);
        ValueList<Node> converted =
        [
            .. siblings.Select((node, index) => states?[index] is null
                ? Convert(node, siblings.Count == 1 ? holder : new(holder.ToStage) { IsInState = holder.IsInState })
                : Convert(node, new(holder.ToStage) { IsInState = true })),
        ];
        return states is null ? converted : Arrange(new StateLayers(converted, states), holder);
    }

    private Node Convert(Node node, Holder around) => node switch
    {
        Group group => group with { Children = Convert(group.Children, Inside(group, around)) },
        Effect effect => effect with { Content = Convert(effect.Content, around with { Name = effect.Name ?? around.Name }) },
        _ => node,
    };

    private static ButtonState?[]? StatesOf(ValueList<Node> siblings, Holder holder)
    {
        // A wrapper around one layer, and a state that is a clone of another layer, each hold one state that is not theirs.
        var states = StateNames.Among(siblings.Select(node => siblings.Count == 1 ? node.Name : node.Label()));
        return holder.IsInState && states?.OfType<ButtonState>().Distinct().Count() < 2 ? null : states;
    }

    /// <summary>Editors wrap things in nameless groups, so a group that is alone in another stands for that one too.</summary>
    private Holder Inside(Group group, Holder around)
    {
        var toStage = group.Transform.Then(around.ToStage);
        var isPage = group.IsLayer
            || (group.Clip is { } clip && CoversStage(clip.BoundsUnder(toStage)))
            || (group.Children is [Shape background, _, ..] && CoversStage(background.BoundsUnder(toStage)));
        return group.Name is null
            ? around with { ToStage = toStage, IsPage = around.IsPage || isPage }
            : new(toStage) { Name = group.Name, IsPage = isPage, IsLayer = group.IsLayer, IsInState = around.IsInState };
    }

    private ValueList<Node> Arrange(StateLayers layers, Holder holder)
    {
        var pairing = new Pairing(layers.Pieces());
        return HoldsSeveralButtons(pairing, holder)
            ? maker.ManyButtons(layers, pairing)
            : maker.OneButton(layers, holder.Name, takesOtherArt: !holder.IsLayer);
    }

    /// <summary>
    /// A group with state layers is one button. But an editor's page, frame or parent layer is a group too, and that shows
    /// in its holding separate, named things.
    /// </summary>
    private bool HoldsSeveralButtons(Pairing pairing, Holder holder)
    {
        if (holder.IsDocument || pairing.Buttons.Select(button => button.Link).OfType<Link>().Distinct().Count() > 1)
            return true;
        var changing = pairing.Buttons.FindAll(button => button.Changes);
        if (changing is [{ Name: not null } only])
            return holder is { IsPage: true, IsLayer: false } && holder.ToStage.Apply(only.Box).ShareOf(stage) < MostOfStage;
        return changing.Count(button => button.Name is not null) > 1
            && (holder.IsPage || holder.Name is null)
            && BoxIndex.AreApart(changing.ConvertAll(button => button.Box));
    }

    private bool CoversStage(Rect box) => box.ShareOf(stage) >= WholeStage;

    /// <summary>What some siblings lie in.</summary>
    /// <param name="ToStage">Maps their space to the stage.</param>
    private sealed record Holder(Transform ToStage)
    {
        public string? Name { get; init; }

        public bool IsDocument { get; init; }

        /// <summary>Whether it is one of an editor's layers, or has the stage's own clip or background.</summary>
        public bool IsPage { get; init; }

        public bool IsLayer { get; init; }

        public bool IsInState { get; init; }
    }
}
