using System.Text;
using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>One character that is left once white space has collapsed, with what the lists of positions say of it.</summary>
internal sealed class Letter(Rune character, TextSpan span)
{
    public Rune Character => character;

    public TextSpan Span => span;

    public double? X { get; set; }

    public double? Y { get; set; }

    /// <summary>Its <c>dx</c> and <c>dy</c>, which move the letters after it too.</summary>
    public Point Shift { get; set; }

    public double Degrees { get; set; }

    /// <summary>Whether it is the first letter of an element.</summary>
    public bool OpensSpan { get; set; }

    public bool IsSpace => character.Value is ' ' or '\u00A0';
}
