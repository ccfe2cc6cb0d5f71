using System.Runtime.InteropServices;

namespace Vector.Core;

/// <summary>
/// The functions of HarfBuzz that HarfBuzzSharp ships but does not wrap. Skia could draw glyphs too, but it asks a different
/// engine on each system, and on Linux it opens every installed font first.
/// </summary>
internal static unsafe partial class HarfBuzzNative
{
    private const string Library = "libHarfBuzzSharp";

    [LibraryImport(Library, EntryPoint = "hb_ot_name_list_names")]
    public static partial NameEntry* ListNames(nint face, out int count);

    [LibraryImport(Library, EntryPoint = "hb_ot_name_get_utf16")]
    public static partial uint ReadName(nint face, uint id, nint language, ref uint length, char* letters);

    [LibraryImport(Library, EntryPoint = "hb_style_get_value")]
    public static partial float StyleValue(nint font, uint tag);

    [LibraryImport(Library, EntryPoint = "hb_font_set_synthetic_bold")]
    public static partial void Thicken(nint font, float x, float y, int keepsAdvances);

    [LibraryImport(Library, EntryPoint = "hb_font_draw_glyph")]
    public static partial void DrawGlyph(nint font, uint glyph, nint pen, nint target);

    [LibraryImport(Library, EntryPoint = "hb_draw_funcs_create")]
    public static partial nint CreatePen();

    [LibraryImport(Library, EntryPoint = "hb_draw_funcs_set_move_to_func")]
    public static partial void OnMove(
        nint pen, delegate* unmanaged[Cdecl]<nint, nint, nint, float, float, nint, void> step, nint data = 0, nint release = 0);

    [LibraryImport(Library, EntryPoint = "hb_draw_funcs_set_line_to_func")]
    public static partial void OnLine(
        nint pen, delegate* unmanaged[Cdecl]<nint, nint, nint, float, float, nint, void> step, nint data = 0, nint release = 0);

    [LibraryImport(Library, EntryPoint = "hb_draw_funcs_set_quadratic_to_func")]
    public static partial void OnQuadratic(
        nint pen, delegate* unmanaged[Cdecl]<nint, nint, nint, float, float, float, float, nint, void> step,
        nint data = 0, nint release = 0);

    [LibraryImport(Library, EntryPoint = "hb_draw_funcs_set_cubic_to_func")]
    public static partial void OnCubic(
        nint pen, delegate* unmanaged[Cdecl]<nint, nint, nint, float, float, float, float, float, float, nint, void> step,
        nint data = 0, nint release = 0);

    [LibraryImport(Library, EntryPoint = "hb_draw_funcs_set_close_path_func")]
    public static partial void OnClose(
        nint pen, delegate* unmanaged[Cdecl]<nint, nint, nint, nint, void> step, nint data = 0, nint release = 0);

    /// <summary>The layout of <c>hb_ot_name_entry_t</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct NameEntry(uint Id, uint Reserved, nint Language);
}
