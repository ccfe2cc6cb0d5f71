using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vector.Core;

/// <summary>Has HarfBuzz trace a glyph into a <see cref="PathBuilder"/>.</summary>
internal static unsafe class GlyphPen
{
    private static readonly nint Pen = CreatePen();

    /// <summary>The glyph's outline in the font's units, with y up.</summary>
    public static PathData Trace(HarfBuzzSharp.Font font, int glyph)
    {
        var path = new PathBuilder();
        using var target = new GCHandle<PathBuilder>(path);
        HarfBuzzNative.DrawGlyph(font.Handle, (uint)glyph, Pen, GCHandle<PathBuilder>.ToIntPtr(target));
        GC.KeepAlive(font);
        return path.Build();
    }

    private static nint CreatePen()
    {
        var pen = HarfBuzzNative.CreatePen();
        HarfBuzzNative.OnMove(pen, &Move);
        HarfBuzzNative.OnLine(pen, &Line);
        HarfBuzzNative.OnQuadratic(pen, &Quadratic);
        HarfBuzzNative.OnCubic(pen, &Cubic);
        HarfBuzzNative.OnClose(pen, &Close);
        return pen;
    }

    private static PathBuilder PathOf(nint target) => GCHandle<PathBuilder>.FromIntPtr(target).Target;

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Move(nint _1, nint target, nint _2, float x, float y, nint _3) => PathOf(target).MoveTo(new(x, y));

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Line(nint _1, nint target, nint _2, float x, float y, nint _3) => PathOf(target).LineTo(new(x, y));

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Quadratic(nint _1, nint target, nint _2, float x1, float y1, float x, float y, nint _3) =>
        PathOf(target).QuadraticTo(new(x1, y1), new(x, y));

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Cubic(nint _1, nint target, nint _2, float x1, float y1, float x2, float y2, float x, float y, nint _3) =>
        PathOf(target).CubicTo(new(x1, y1), new(x2, y2), new(x, y));

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Close(nint _1, nint target, nint _2, nint _3) => PathOf(target).Close();
}
