namespace Vector.Core;

/// <summary>
/// Unicode's bidirectional algorithm (UAX #9) for one line. Each character gets a level: odd ones read from right to left.
/// This part follows the explicit controls; <see cref="BidiRun"/> resolves the text between them.
/// </summary>
internal sealed class Bidi
{
    public const char LeftToRightEmbedding = '\u202A';
    public const char RightToLeftEmbedding = '\u202B';
    public const char PopEmbedding = '\u202C';
    public const char LeftToRightOverride = '\u202D';
    public const char RightToLeftOverride = '\u202E';
    public const char LeftToRightIsolate = '\u2066';
    public const char RightToLeftIsolate = '\u2067';
    public const char FirstStrongIsolate = '\u2068';
    public const char PopIsolate = '\u2069';

    private const int DeepestLevel = 125;
    private const char FirstRightToLeftCharacter = '\u0590';

    private readonly string text;
    private readonly int[] levels;

    private Bidi(string text) => (this.text, levels) = (text, new int[text.Length]);

    /// <summary>The level of each UTF-16 unit.</summary>
    public static int[] Levels(string text, bool isRightToLeft)
    {
        var bidi = new Bidi(text);
        if (isRightToLeft || text.AsSpan().ContainsAnyInRange(FirstRightToLeftCharacter, char.MaxValue))
        {
            var level = isRightToLeft ? 1 : 0;
            bidi.Resolve(0, text.Length, level);
            bidi.levels.AsSpan(text.TrimEnd(' ').Length).Fill(level);
        }
        return bidi.levels;
    }

    /// <summary>Whether the first letter outside isolates reads from right to left (rules P2 and P3).</summary>
    public static bool StartsRightToLeft(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (StartsIsolate(text[i]))
                i += IsolateLength(text[(i + 1)..]);
            else if (ClassAt(text, i) is BidiClass.LeftToRight or BidiClass.RightToLeft or BidiClass.ArabicLetter)
                return ClassAt(text, i) != BidiClass.LeftToRight;
        }
        return false;
    }

    /// <summary>Rearranges runs from reading order to the order in which they are seen (rule L2).</summary>
    public static void Reorder<T>(List<T> runs, Func<T, int> levelOf)
    {
        for (var level = runs.Select(levelOf).DefaultIfEmpty().Max(); level > 0; level--)
        {
            for (int start = 0, end = 0; end <= runs.Count; end++)
            {
                if (end < runs.Count && levelOf(runs[end]) >= level)
                    continue;
                runs.Reverse(start, end - start);
                start = end + 1;
            }
        }
    }

    private static BidiClass ClassAt(ReadOnlySpan<char> text, int index) =>
        char.IsLowSurrogate(text[index]) ? BidiClass.Ignored : BidiClasses.Of(Characters.At(text, index));

    private static bool StartsIsolate(char control) => control is >= LeftToRightIsolate and <= FirstStrongIsolate;

    private static int IsolateLength(ReadOnlySpan<char> content)
    {
        for (int i = 0, depth = 1; i < content.Length; i++)
        {
            depth += StartsIsolate(content[i]) ? 1 : content[i] == PopIsolate ? -1 : 0;
            if (depth == 0)
                return i;
        }
        return content.Length;
    }

    private static int NextLevel(int level, bool isRightToLeft) => isRightToLeft ? (level + 1) | 1 : (level + 2) & ~1;

    /// <summary>Resolves the line, or the content of an isolate, which is like a line of its own (rule X10).</summary>
    private void Resolve(int start, int end, int baseLevel)
    {
        var runs = FollowControls(start, end, baseLevel).Adjacent(character => character.Level).ToList();
        for (var i = 0; i < runs.Count; i++)
        {
            var before = i > 0 ? runs[i - 1][0].Level : baseLevel;
            var after = i + 1 < runs.Count ? runs[i + 1][0].Level : baseLevel;
            var resolved = new BidiRun(runs[i], before, after).Levels();
            foreach (var (character, level) in runs[i].Zip(resolved))
                levels[character.Index] = level;
        }

        // What the rules ignore stays with the character before it, so that it splits no run.
        for (var i = start; i < end; i++)
        {
            if (ClassAt(text, i) == BidiClass.Ignored)
                levels[i] = i > start ? levels[i - 1] : baseLevel;
        }
    }

    /// <summary>
    /// The characters outside inner isolates, at the levels that embeddings and overrides give them (rules X1 to X9).
    /// </summary>
    private IEnumerable<BidiCharacter> FollowControls(int start, int end, int baseLevel)
    {
        Stack<(int Level, BidiClass? Override)> outer = [];
        (int Level, BidiClass? Override) current = (baseLevel, null);
        for (var i = start; i < end; i++)
        {
            var control = text[i];
            if (control is LeftToRightEmbedding or RightToLeftEmbedding or LeftToRightOverride or RightToLeftOverride)
            {
                outer.Push(current);
                var level = NextLevel(current.Level, control is RightToLeftEmbedding or RightToLeftOverride);
                if (level <= DeepestLevel)
                    current = (level, control is LeftToRightOverride or RightToLeftOverride ? BidiRun.DirectionOf(level) : null);
            }
            else if (control == PopEmbedding && outer.Count > 0)
                current = outer.Pop();
            else if (ClassAt(text, i) is not BidiClass.Ignored and var kind)
                yield return new(i, control, current.Override ?? kind, current.Level);

            if (StartsIsolate(control) && current.Level < DeepestLevel - 1)
                i += ResolveIsolate(i, end, current.Level);
        }
    }

    /// <summary>Resolves the content of the isolate that opens at <paramref name="opening"/>, and returns its length.</summary>
    private int ResolveIsolate(int opening, int end, int outerLevel)
    {
        var start = opening + 1;
        var length = IsolateLength(text.AsSpan(start..end));
        var isRightToLeft = text[opening] == FirstStrongIsolate
            ? StartsRightToLeft(text.AsSpan(start, length))
            : text[opening] == RightToLeftIsolate;
        Resolve(start, start + length, NextLevel(outerLevel, isRightToLeft));
        return length;
    }
}
