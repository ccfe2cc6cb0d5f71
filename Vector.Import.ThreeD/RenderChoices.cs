namespace Vector.Import.ThreeD;

/// <summary>How faces are coloured.</summary>
public enum Shading
{
    /// <summary>A lit colour for each face.</summary>
    Faceted,

    /// <summary>No lighting, so that neighbouring faces of a surface merge into large shapes.</summary>
    Flat,

    /// <summary>Three bands of light, each a merged shape.</summary>
    Toon,

    /// <summary>Each face opaque, in the colour 255 × (0.5 + 0.5 n) of its normal turned towards the viewer.</summary>
    Normals,
}

/// <summary>How nearer faces hide farther ones.</summary>
public enum Visibility
{
    /// <summary>Each frame is a planar map of just what is seen.</summary>
    Exact,

    /// <summary>Whole polygons in depth order: easier to edit, but wrong where they intersect or overlap in a cycle.</summary>
    Sorted,
}

/// <summary>Which opaque faces are left out for facing away.</summary>
public enum Culling
{
    /// <summary>All that face away.</summary>
    Back,

    /// <summary>None.</summary>
    None,
}

/// <summary>How many polygons a curved face becomes.</summary>
public enum Subdivision
{
    /// <summary>One polygon.</summary>
    One,

    /// <summary>Four polygons.</summary>
    Four,

    /// <summary>Sixteen polygons.</summary>
    Sixteen,

    /// <summary>As many as its curvature calls for.</summary>
    Variable,
}

/// <summary>The standard directions from which to see a model.</summary>
public enum View
{
    /// <summary>From +z when y is up; from -y when z is up.</summary>
    Front,

    /// <summary>From +x.</summary>
    Side,

    /// <summary>From above, with the front at the bottom of the stage.</summary>
    Top,

    /// <summary>From equally far to the front, the side and the top.</summary>
    Iso,
}
