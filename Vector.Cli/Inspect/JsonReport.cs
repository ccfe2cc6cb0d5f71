using System.Buffers;
using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.Json;
using Vector.Swf;

namespace Vector.Cli;

/// <summary>
/// Prints an inspection as JSON. A list that lies below the depth asked for, and any run of bytes, is given as its length.
/// </summary>
internal sealed class JsonReport(Utf8JsonWriter json)
{
    public static void Print(Inspection inspection, int depth, bool hasSizes, TextWriter output)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new() { Indented = true, NewLine = "\n" }))
            new JsonReport(json).Write(inspection, depth, hasSizes);
        output.WriteLine(Encoding.UTF8.GetString(buffer.WrittenSpan));
    }

    private void Write(Inspection inspection, int depth, bool hasSizes)
    {
        json.WriteStartObject();
        WriteFields(inspection.Movie.GetFields(), depth);
        WriteRows("problems", inspection.Diagnostics, each => [new(each.Severity), new(each.Code), new(each.Message)]);
        if (hasSizes)
        {
            var sizes = new SizeReport(inspection);
            WriteFields([new(inspection.StoredLength, "storedBytes"), new(inspection.File.Length, "uncompressedBytes")], depth);
            WriteRows("sizes", sizes.ByKind, row => [new(row.Name), new(row.Count), new(row.Bytes)]);
            WriteRows("largest", sizes.Largest, row => [new(row.Name), new(row.Bytes)]);
        }

        json.WriteEndObject();
    }

    private void WriteRows<T>(string name, IEnumerable<T> rows, Func<T, SwfField[]> fieldsOf)
    {
        json.WriteStartArray(name);
        foreach (var row in rows)
            WriteObject(fieldsOf(row), depth: 0);
        json.WriteEndArray();
    }

    private void WriteObject(IEnumerable<SwfField> fields, int depth)
    {
        json.WriteStartObject();
        WriteFields(fields, depth);
        json.WriteEndObject();
    }

    private void WriteFields(IEnumerable<SwfField> fields, int depth)
    {
        foreach (var (value, name) in fields.Where(field => field.Value is not null))
        {
            json.WritePropertyName(JsonNamingPolicy.CamelCase.ConvertName(name[(name.LastIndexOf('.') + 1)..]));
            WriteValue(value, depth);
        }
    }

    private void WriteValue(object? value, int depth)
    {
        switch (value)
        {
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case string or Enum or Rgba:
                json.WriteStringValue(value.ToString());
                break;
            case SwfTag tag:
                WriteObject([new(tag.TagName, "type"), new((int)tag.Code, "code"), .. tag.GetFields()], depth);
                break;
            case SwfFill or SwfFilter or SwfAction:
                WriteObject([new(value.GetType().Name, "type"), .. ((ISwfValue)value).GetFields()], depth);
                break;
            case ISwfValue structure:
                WriteObject(structure.GetFields(), depth);
                break;
            case IEnumerable items:
                WriteList(items, depth);
                break;
            default:
                WriteNumber(value);
                break;
        }
    }

    private void WriteList(IEnumerable items, int depth)
    {
        if (items is IReadOnlyCollection<byte> || (depth == 0 && items is not (IEnumerable<int> or IEnumerable<float>)))
        {
            json.WriteNumberValue((items as IReadOnlyCollection<byte>)?.Count ?? items.Cast<object>().Count());
            return;
        }

        json.WriteStartArray();
        foreach (var item in items)
            WriteValue(item, depth - 1);
        json.WriteEndArray();
    }

    /// <summary>JSON has no infinity or NaN, which a movie's floating-point fields can hold.</summary>
    private void WriteNumber(object? value)
    {
        var text = ((IFormattable?)value)?.ToString("G", CultureInfo.InvariantCulture);
        var number = Convert.ToDouble(text, CultureInfo.InvariantCulture);
        if (double.IsFinite(number))
            json.WriteNumberValue(number);
        else
            json.WriteNullValue();
    }
}
