using System.Numerics;
using Vector.Core;

namespace Vector.Import.ThreeD;

/// <summary>
/// Reads a text file in any encoding, line by line and word by word. Blank lines and comments after # are passed over,
/// and a backslash at the end of a line joins it to the next.
/// </summary>
internal sealed class Statements(byte[] file, DiagnosticLog log, CancellationToken cancellation)
{
    private const int LongestQuote = 40;

    private readonly string text = TextFile.Decode(file);
    private int at, end, nextLine;

    /// <summary>The current line, from 1.</summary>
    public int Line { get; private set; }

    public bool HasWord
    {
        get
        {
            while (at < end && IsSpace(at))
                at++;
            return at < end && text[at] != '#';
        }
    }

    public bool IsAtOption => HasWord && text[at] == '-';

    public bool MoveNext()
    {
        while (nextLine < text.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            at = nextLine;
            PassLine();
            while (HasWord && text[end - 1] == '\\' && nextLine < text.Length)
                PassLine();
            if (HasWord)
                return true;
        }
        return false;
    }

    /// <summary>The next word of the line; empty at its end.</summary>
    public ReadOnlySpan<char> Word()
    {
        if (!HasWord)
            return [];
        var start = at;
        while (at < end && !IsSpace(at))
            at++;
        return text.AsSpan(start..at);
    }

    /// <summary>The rest of the line, for a name that may hold spaces and #.</summary>
    public string Rest() => text[at..end].Trim().Trim('"');

    /// <summary>
    /// The next word if it is a finite number, which is then passed. Exporters in some locales write a decimal comma.
    /// </summary>
    public float? TryNumber()
    {
        var start = at;
        var word = Word().TrimEnd(',');
        if (Numbers.Parse(word.Contains(',') ? word.ToString().Replace(',', '.') : word) is { } number)
            return number;
        at = start;
        return null;
    }

    public float Number() => TryNumber() ?? throw Expected("a number", Word());

    public Vector3 Vector() => new(Number(), Number(), Number());

    public VectorException Expected(string what, ReadOnlySpan<char> found) =>
        Error(
            found.IsEmpty
                ? $"the line ends where {what} should be"
                : $"'{found[..Math.Min(found.Length, LongestQuote)]}' is not {what}");

    public VectorException Error(string message) => log.Error("malformed", message, Line);

    private void PassLine()
    {
        var length = text.AsSpan(nextLine).IndexOfAny('\r', '\n');
        end = length < 0 ? text.Length : nextLine + length;
        nextLine = end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1);
        Line++;
    }

    /// <summary>
    /// Files joined together hold byte-order marks in the middle, and DOS ended files with a control character.
    /// </summary>
    private bool IsSpace(int index) => text[index] is <= ' ' or '\u00A0' or '\uFEFF'
        || (text[index] == '\\' && (index + 1 == text.Length || text[index + 1] is '\r' or '\n'));
}
