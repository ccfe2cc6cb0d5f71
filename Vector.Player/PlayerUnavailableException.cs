namespace Vector.Player;

/// <summary>This machine lacks something that the player needs.</summary>
internal sealed class PlayerUnavailableException(string reason) : IOException(reason);
