using System.Text.RegularExpressions;

namespace Vector.Cli;

/// <summary>Sorts names as people count: frame2 before frame10, whatever the case.</summary>
internal static partial class NaturalOrder
{
    private const int LongestNumber = 32;

    public static IOrderedEnumerable<T> InNaturalOrder<T>(this IEnumerable<T> items, Func<T, string> nameOf) => items
        .OrderBy(item => WithLongNumbers(nameOf(item)), StringComparer.OrdinalIgnoreCase)
        .ThenBy(nameOf, StringComparer.Ordinal);

    private static string WithLongNumbers(string name) => Number().Replace(name, run => run.Value.PadLeft(LongestNumber, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
