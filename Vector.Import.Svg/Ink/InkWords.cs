using Vector.Core;

namespace Vector.Import.Svg;

/// <summary>
/// The words of an attribute of ours: a kind, its values, and then named options in any order. Reading a word removes it.
/// Whatever is wrong is a <see cref="FormatException"/>, whose message is for the user.
/// </summary>
internal sealed class InkWords(string text, Scope scope)
{
    /// <summary>Far larger than any drawing's effects, and small enough to compute with.</summary>
    private const double LongestLength = 1e6;

    private readonly LinkedList<string> words = new(CssText.Split(text, " \t\r\n,"));
    private LinkedListNode<string>? afterOption;
    private bool isInOption;

    public Scope Scope => scope;

    private LinkedListNode<string>? Next => isInOption ? afterOption : words.First;

    public static string Choices<T>()
        where T : struct, Enum => string.Join('|', Enum.GetValues<T>().Select(member => member.Keyword()));

    /// <summary>The member that the next word names, in American or British spelling.</summary>
    public T Choice<T>()
        where T : struct, Enum
    {
        var word = TakeWord("a keyword");
        var keyword = word.ToLowerInvariant().Replace("colour", "color", StringComparison.Ordinal);
        return Array.FindAll(Enum.GetValues<T>(), member => member.Keyword() == keyword) is [var named]
            ? named
            : throw Unexpected(word, "one of the choices");
    }

    /// <summary>Whether <paramref name="name"/> is among the words.</summary>
    public bool Flag(string name) => Option(name, () => true, false);

    /// <summary>What <paramref name="read"/> makes of the words after <paramref name="name"/>, if that is among them.</summary>
    public T Option<T>(string name, Func<T> read, T otherwise)
    {
        if (Find(word => word.AsSpan().Is(name)) is not { } option)
            return otherwise;
        (afterOption, isInOption) = (option.Next, true);
        words.Remove(option);
        var value = read();
        isInOption = false;
        return value;
    }

    /// <summary>The first colour among the words, if there is one.</summary>
    public Color? AnyColor()
    {
        if (Find(word => SvgColor.Parse(word) is not null) is not { } found)
            return null;
        words.Remove(found);
        return SvgColor.Parse(found.Value)?.In(scope.Style);
    }

    /// <summary>The colours that come next.</summary>
    public List<Color> Colors()
    {
        List<Color> colors = [];
        while (Next is { } next && SvgColor.Parse(next.Value) is { } color)
            colors.Add(Take<Color>("a colour", _ => color.In(scope.Style)));
        return colors;
    }

    /// <summary>The address in the <c>url()</c> that comes next.</summary>
    public string Address()
    {
        var word = TakeWord("a url()").AsSpan();
        return CssText.TakeUrl(ref word) ?? throw Unexpected(word.ToString(), "a url()");
    }

    /// <summary>A plain number or a percentage.</summary>
    public double Number(double least, double most) => Take(
        FormattableString.Invariant($"a number from {least} to {most}"), word => Within(NumberIn(word), least, most));

    /// <summary>A percentage, or a plain number where 1 is the whole.</summary>
    public double Share(double least = 0, double most = 1) => Take(
        FormattableString.Invariant($"a percentage from {least * 100}% to {most * 100}%"),
        word => Within(NumberIn(word), least, most));

    public double Degrees(double least = -360, double most = 360) => Take(
        FormattableString.Invariant($"an angle from {least} to {most} degrees"), word => Within(AngleIn(word), least, most));

    public double Width() => Take("a length of 0 or more", word => Within(LengthIn(word), 0, LongestLength));

    public double Distance() => Take("a length", word => Within(LengthIn(word), -LongestLength, LongestLength));

    /// <summary>Two lengths in the user space, or percentages of <paramref name="box"/>.</summary>
    public Point Position(Rect box) => new(Coordinate(box.Left, box.Width), Coordinate(box.Top, box.Height));

    /// <summary>What <paramref name="read"/> makes of each number that comes next.</summary>
    public List<double> Numbers(Func<double> read)
    {
        List<double> numbers = [];
        while (Length.Parse(Next?.Value) is not null)
            numbers.Add(read());
        return numbers;
    }

    public void RequireEnd()
    {
        if (words.First is { } extra)
            throw new FormatException($"\"{Excerpt.Of(extra.Value)}\" does not belong there");
    }

    private static FormatException Unexpected(string word, string expected) => new($"\"{Excerpt.Of(word)}\" is not {expected}");

    private static double? Within(double? value, double least, double most) => value >= least && value <= most ? value : null;

    private static double? NumberIn(string word) =>
        word is [.. var percent, '%'] ? Scanner.Number(percent) / 100 : Scanner.Number(word);

    private static double? AngleIn(string word)
    {
        var scanner = new Scanner(word);
        return scanner.TryAngle(out var degrees) && scanner.IsAtEnd ? degrees : null;
    }

    private double? LengthIn(string word) =>
        Length.Parse(word) is { Unit: not LengthUnit.Percent } length ? scope.Resolve(length, Axis.Diagonal) : null;

    private double Coordinate(double start, double size) =>
        Take("a coordinate", word => word.EndsWith('%') ? start + NumberIn(word) * size : LengthIn(word));

    private T Take<T>(string expected, Func<string, T?> parse)
        where T : struct
    {
        var word = TakeWord(expected);
        return parse(word) ?? throw Unexpected(word, expected);
    }

    private string TakeWord(string expected)
    {
        var next = Next ?? throw new FormatException($"{expected} is missing");
        afterOption = next.Next;
        words.Remove(next);
        return next.Value;
    }

    private LinkedListNode<string>? Find(Func<string, bool> matches)
    {
        var node = words.First;
        while (node is not null && !matches(node.Value))
            node = node.Next;
        return node;
    }
}
