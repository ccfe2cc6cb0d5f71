using System.Text.RegularExpressions;

namespace Vector.Cli;

/// <summary>Sorts names as people count: frame2 before frame10, whatever the case.</summary>
internal static partial class NaturalOrder
{
    private const int LongestNumber = 32;

    public static IOrderedEnumerable<T> InNaturalOrder<T>(this IEnumerable<T> items, Func<T, string> nameOf) => items
        .OrderBy(item => Number().Replace(nameOf(item), digits => digits.Value.PadLeft(LongestNumber, '0')), StringComparer.OrdinalIgnoreCase)
        .ThenBy(nameOf, StringComparer.Ordinal);

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
