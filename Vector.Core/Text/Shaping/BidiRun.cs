using System.Globalization;
using HarfBuzzSharp;
using static Vector.Core.BidiClass;

namespace Vector.Core;

/// <summary>A character at the level that the explicit controls give it.</summary>
internal readonly record struct BidiCharacter(int Index, char Unit, BidiClass Class, int Level);

/// <summary>Finds the direction of the numbers, brackets and other neutral characters in a run of one explicit level.</summary>
internal sealed class BidiRun(List<BidiCharacter> characters, int levelBefore, int levelAfter)
{
    private const int DeepestBrackets = 63;

    private readonly int level = characters[0].Level;
    private readonly BidiClass[] classes = [.. characters.Select(character => character.Class)];

    private BidiClass Embedding => DirectionOf(level);

    private BidiClass Before => DirectionOf(Math.Max(level, levelBefore));

    private BidiClass After => DirectionOf(Math.Max(level, levelAfter));

    public static BidiClass DirectionOf(int level) => level % 2 == 1 ? RightToLeft : LeftToRight;

    public IEnumerable<int> Levels()
    {
        ResolveMarksAndArabic();
        ResolveNumbers();
        ResolveBrackets();
        FillStretches(Neutral, (start, end) => SideBefore(start) is var side && side == SideAfter(end) ? side : Embedding);

        // Rules I1 and I2.
        return classes.Select(kind => level + (kind == Embedding ? 0 : kind == RightToLeft || Embedding == RightToLeft ? 1 : 2));
    }

    /// <summary>The direction in which a resolved class pulls its neutral neighbours. Numbers count as right to left.</summary>
    private static BidiClass Pull(BidiClass kind) => kind is LeftToRight or Neutral ? kind : RightToLeft;

    /// <summary>Rules W1 to W3.</summary>
    private void ResolveMarksAndArabic()
    {
        var strong = Before;
        for (var i = 0; i < classes.Length; i++)
        {
            if (classes[i] == Mark)
                classes[i] = i > 0 ? classes[i - 1] : Before;
            if (classes[i] is LeftToRight or RightToLeft or ArabicLetter)
                strong = classes[i];
            else if (classes[i] == Number && strong == ArabicLetter)
                classes[i] = ArabicNumber;
        }
        FillStretches(ArabicLetter, (_, _) => RightToLeft);
    }

    /// <summary>Rules W4 to W7.</summary>
    private void ResolveNumbers()
    {
        for (var i = 1; i + 1 < classes.Length; i++)
        {
            var joins = (classes[i], classes[i - 1]) is (NumberSign, Number) or (NumberSeparator, Number or ArabicNumber);
            if (joins && classes[i - 1] == classes[i + 1])
                classes[i] = classes[i - 1];
        }
        FillStretches(NumberUnit, (start, end) => IsNumber(start - 1) || IsNumber(end) ? Number : Neutral);

        var strong = Before;
        for (var i = 0; i < classes.Length; i++)
        {
            if (classes[i] is LeftToRight or RightToLeft)
                strong = classes[i];
            else if (classes[i] is NumberSign or NumberSeparator)
                classes[i] = Neutral;
            else if (classes[i] == Number && strong == LeftToRight)
                classes[i] = LeftToRight;
        }

        bool IsNumber(int index) => index >= 0 && index < classes.Length && classes[index] == Number;
    }

    /// <summary>Rule N0: both brackets of a pair take one direction, from what lies between them.</summary>
    private void ResolveBrackets()
    {
        foreach (var (open, close) in BracketPairs().Order())
        {
            var inside = classes[(open + 1)..close].Select(Pull).Where(side => side != Neutral).ToList();
            if (inside.Count > 0)
                classes[open] = classes[close] = inside.Contains(Embedding) ? Embedding : SideBefore(open);
        }
    }

    private IEnumerable<(int Open, int Close)> BracketPairs()
    {
        List<(int Index, int Closer)> open = [];
        for (var i = 0; i < classes.Length && open.Count <= DeepestBrackets; i++)
        {
            var unit = characters[i].Unit;
            if (classes[i] != Neutral)
                continue;
            if (char.GetUnicodeCategory(unit) == UnicodeCategory.OpenPunctuation)
            {
                if (UnicodeFunctions.Default.GetMirroring((int)unit) is var closer && closer != unit)
                    open.Add((i, closer));
            }
            else if (open.FindLastIndex(bracket => bracket.Closer == unit) is >= 0 and var match)
            {
                yield return (open[match].Index, i);
                open.RemoveRange(match, open.Count - match);
            }
        }
    }

    private BidiClass SideBefore(int index) =>
        classes.AsSpan(0, index).LastIndexOfAnyExcept(Neutral) is >= 0 and var found ? Pull(classes[found]) : Before;

    private BidiClass SideAfter(int end) => end < classes.Length ? Pull(classes[end]) : After;

    /// <summary>Gives each stretch of one class the class that is chosen from its start and end.</summary>
    private void FillStretches(BidiClass kind, Func<int, int, BidiClass> choose)
    {
        for (int start = 0, end = 0; end <= classes.Length; end++)
        {
            if (end < classes.Length && classes[end] == kind)
                continue;
            if (end > start)
                classes.AsSpan(start..end).Fill(choose(start, end));
            start = end + 1;
        }
    }
}
