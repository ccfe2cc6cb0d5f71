namespace Vector.Export.Flash;

/// <summary>Lists the areas that a node fills, in order, so that two nodes can be compared however they are built.</summary>
internal sealed class InkRecorder(RenderContext context) : RenderRegion(context)
{
    private readonly List<(Area Area, Paint Paint)> marks = [];
    private bool hasEffects;

    /// <summary>The node's marks on the stage; null if it is more than plain fills and strokes.</summary>
    public static List<(Area Area, Paint Paint)>? Record(Node node, RenderContext context)
    {
        var recorder = new InkRecorder(context with { Log = new(context.Log.File) });
        recorder.Draw(node);
        return recorder.hasEffects ? null : recorder.marks;
    }

    protected override bool TryDraw(Node node) => hasEffects |= node is Group { HasEffects: true };

    protected override bool TryFill(Area area, Paint paint)
    {
        marks.Add((area.Transformed(Current.Transform), paint.Transformed(Current.Transform)));
        return true;
    }

    protected override void DrawClipped(Clip clip, Group content) => hasEffects = true;
}
