using System.Net;
using System.Text.RegularExpressions;

namespace Vector.Cli;

/// <summary>Fills in the pages under Web/Pages.</summary>
internal static partial class HtmlTemplate
{
    /// <summary>The page with each <c>{{name}}</c> replaced by its value, which stays text whatever it holds.</summary>
    public static string Fill(string page, Dictionary<string, string> values) => Placeholder().Replace(
        typeof(HtmlTemplate).Assembly.ReadText(page), match => WebUtility.HtmlEncode(values[match.Groups["name"].Value]));

    [GeneratedRegex(@"\{\{(?<name>\w+)\}\}")]
    private static partial Regex Placeholder();
}
