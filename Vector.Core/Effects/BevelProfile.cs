namespace Vector.Core;

/// <summary>The cross-section of a bevel, from its outer edge to the face.</summary>
public enum BevelProfile
{
    /// <summary>A straight slope.</summary>
    Flat,

    /// <summary>A quarter circle that levels out into the face.</summary>
    Round,

    /// <summary>A half circle: a bead around the face.</summary>
    HalfRound,

    /// <summary>A picture frame: a rounded lip, then a hollow that sweeps down to the face.</summary>
    Frame,

    /// <summary>A wall with sloping sides and a level top.</summary>
    Mesa,

    /// <summary>A slope that is level at both ends.</summary>
    Smooth,

    /// <summary>A sharp ridge.</summary>
    Point,

    /// <summary>A slope with ripples along it.</summary>
    Ruffle,
}

/// <summary>The shapes of the profiles.</summary>
internal static class BevelProfiles
{
    /// <summary>The tilt of a slope of 45°.</summary>
    private const double Diagonal = 0.7071;

    /// <summary>
    /// The sine of the surface's tilt, positive where it faces outwards, at a share of the way from the outer edge to the face.
    /// A tilt that changes evenly makes a circular arc.
    /// </summary>
    public static double TiltAt(this BevelProfile profile, double share) => profile switch
    {
        BevelProfile.Round => 1 - share,
        BevelProfile.HalfRound => 1 - 2 * share,
        BevelProfile.Frame => share < 0.4 ? 0.9 - 4.5 * share : 1.3 * share - 1.42,
        BevelProfile.Mesa => share < 0.3 ? Diagonal : share < 0.7 ? 0 : -Diagonal,
        BevelProfile.Smooth => 0.8 * double.SinPi(share),
        BevelProfile.Point => share < 0.5 ? Diagonal : -Diagonal,
        BevelProfile.Ruffle => 0.25 + 0.6 * double.CosPi(5 * share),
        _ => Diagonal,
    };
}
