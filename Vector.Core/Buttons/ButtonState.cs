namespace Vector.Core;

/// <summary>What a layer's name says that it is for.</summary>
internal enum ButtonState
{
    Up,
    Over,
    Down,
    Hit,
}

/// <summary>The names that make layers into the states of buttons.</summary>
internal static class StateNames
{
    /// <summary>Names are the same whatever their case, spaces, hyphens and underscores.</summary>
    public static string Key(string name) =>
        string.Concat(name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('-' or '_'))).ToUpperInvariant();

    public static bool IsState(string name) => Meaning(name) is not null;

    /// <summary>The state of each of some siblings; null if they are not the layers of any button.</summary>
    public static ButtonState?[]? Among(IEnumerable<string?> names)
    {
        var meanings = names.Select(name => name is null ? null : Meaning(name)).ToList();
        var hasUpAndOver = Has(ButtonState.Up) && Has(ButtonState.Over);
        if (!hasUpAndOver && !meanings.Exists(each => each is { IsEveryday: false, State: not ButtonState.Hit }))
            return null;
        return [.. meanings.Select(each => hasUpAndOver || each is { IsEveryday: false } ? each?.State : null)];

        bool Has(ButtonState state) => meanings.Exists(each => each?.State == state);
    }

    private static (ButtonState State, bool IsEveryday)? Meaning(string name) => Key(name) switch
    {
        "MOUSEOFF" => (ButtonState.Up, false),
        "MOUSEOVER" => (ButtonState.Over, false),
        "MOUSEDOWN" => (ButtonState.Down, false),
        "SELECTED" => (ButtonState.Hit, false),
        "UP" or "DEFAULT" or "NORMAL" => (ButtonState.Up, true),
        "OVER" or "HOVER" or "MOUSE" => (ButtonState.Over, true),
        "DOWN" or "PRESSED" or "CLICKED" => (ButtonState.Down, true),
        "HIT" => (ButtonState.Hit, true),
        _ => null,
    };
}
