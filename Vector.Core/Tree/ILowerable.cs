namespace Vector.Core;

/// <summary>A node that can be expressed in simpler ones, and so in the end in groups and shapes.</summary>
internal interface ILowerable
{
    /// <summary>Simpler nodes with the same look, for a region that declines this one.</summary>
    Node Lower(RenderContext context);
}
