using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>A document's animations, and the values that they give its attributes at any moment.</summary>
internal sealed class Animator
{
    private readonly List<Target> targets;
    private readonly Schedule schedule;

    /// <param name="svg">The document.</param>
    /// <param name="size">Its outermost viewport.</param>
    /// <param name="horizon">The latest time that will be asked about.</param>
    /// <param name="session">The import.</param>
    public Animator(SvgDocument svg, Rect size, double horizon, ImportSession session)
    {
        var converter = new Converter(session);
        List<Timing> timings = [.. svg.Elements.Where(Animations.IsAnimation).Select(element => new Timing(element))];
        List<Animation> animations = [.. timings.Select(timing => Animations.Read(timing, ScopeOf)).OfType<Animation>()];
        targets = [.. animations.GroupBy(animation => animation.Attribute.Scope.Element).Select(each => new Target([.. each]))];

        // An animation that has no effect may still be the clock that others follow.
        schedule = new(timings, horizon, svg, session);
        Rhythm = Rhythm.Of(timings, schedule);

        Scope ScopeOf(SvgElement element) => new(converter, svg, element, converter.StyleWhereItStands(element))
        {
            Viewport = ViewportAround(element, size),
            StageSize = size,
        };
    }

    public Rhythm Rhythm { get; }

    public List<(SvgElement Element, SvgAttribute Value)> ChangesAt(double time) =>
        [.. targets.SelectMany(target => target.ChangesAt(time, schedule), (target, change) => (target.Scope.Element, change))];

    private static Rect ViewportAround(SvgElement element, Rect size) => element.Parent switch
    {
        null => size,
        { Name: "svg" or "symbol" } parent when AspectRatio.ParseViewBox(parent["viewBox"]) is { IsEmpty: false } viewBox =>
            viewBox,
        var parent => ViewportAround(parent, size),
    };

    /// <summary>An element with its animations, in the file's order.</summary>
    private sealed class Target(List<Animation> animations)
    {
        private static readonly (string, string) Motion = (Animations.Motion, XmlNamespaces.Private);

        private readonly (string X, string Y)? position =
            Shifts.PositionOf(animations[0].Attribute.Scope) is { } names
            && animations.Exists(animation => animation.Attribute.Name == names.X || animation.Attribute.Name == names.Y)
                ? names
                : null;

        public Scope Scope => animations[0].Attribute.Scope;

        public IEnumerable<SvgAttribute> ChangesAt(double time, Schedule schedule)
        {
            var values = Layered(time, schedule);
            if (position is { } names)
                Shifts.Apply(Scope, names, values);
            if (values.Remove(Motion, out var motion))
            {
                var own = values.GetValueOrDefault(("transform", "")) ?? new AnimatedAttribute(Scope, "transform").Underlying;
                values[("transform", "")] = $"{motion} {own}";
            }
            var changes = values.Select(value => new SvgAttribute(value.Key.Name, value.Value, value.Key.Namespace));
            return animations.Exists(animation => Tints.AreChangedBy(animation.Attribute)) ? changes.Append(Tints.Mark) : changes;
        }

        /// <summary>Each animation works on the result of those that began before it.</summary>
        private Dictionary<(string Name, string Namespace), string> Layered(double time, Schedule schedule)
        {
            Dictionary<(string Name, string Namespace), string> values = [];
            var running = animations.Select(animation => (Animation: animation, Run: schedule.RunAt(animation.Timing, time)));
            foreach (var ((timing, attribute, effect), run) in running.OrderBy(each => each.Run?.Begin))
            {
                var key = (attribute.Name, attribute.Namespace);
                if (run is not null && timing.ProgressAt(time, run) is { } progress)
                    values[key] = effect(progress, values.GetValueOrDefault(key) ?? (key == Motion ? "" : attribute.Underlying));
            }
            return values;
        }
    }
}
