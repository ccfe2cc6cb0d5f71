using System.Runtime.CompilerServices;

namespace Vector.Swf;

/// <summary>A named part of a value.</summary>
/// <param name="Value">
/// Null where the field is absent; else a Boolean, number, string, enumeration, <see cref="ISwfValue"/>, or list of those.
/// </param>
/// <param name="Name">The name of the property.</param>
public readonly record struct SwfField(object? Value, [CallerArgumentExpression(nameof(Value))] string Name = "");
