using Vector.Swf;

namespace Vector.Cli;

/// <summary>The uncompressed bytes that some tags take.</summary>
internal readonly record struct SizeRow(string Name, int Count, int Bytes);

/// <summary>Where a movie's bytes go: by kind of tag, and in its largest definitions.</summary>
internal sealed class SizeReport(Inspection inspection)
{
    private const int LargestCount = 10;
    private const int NameWidth = 30;

    /// <summary>Every byte of the file is in one row. A sprite's row includes the tags inside it.</summary>
    public IEnumerable<SizeRow> ByKind => Tags
        .GroupBy(each => each.Tag.TagName, (name, tags) => new SizeRow(name, tags.Count(), tags.Sum(each => each.Length)))
        .Append(new("Header and End", 1, inspection.File.Length - inspection.File.TagLengths.Sum()))
        .OrderByDescending(row => row.Bytes);

    public IEnumerable<SizeRow> Largest => Tags
        .Where(each => each.Tag is SwfDefinition)
        .Select(each => new SizeRow($"{each.Tag.TagName} {((SwfDefinition)each.Tag).Id}", 1, each.Length))
        .OrderByDescending(row => row.Bytes)
        .Take(LargestCount);

    private IEnumerable<(SwfTag Tag, int Length)> Tags => inspection.Movie.Tags.Zip(inspection.File.TagLengths);

    public void Print(TextWriter output)
    {
        output.WriteLine(inspection.Movie.Describe());
        output.WriteLine($"{inspection.StoredLength} bytes as stored, {inspection.File.Length} uncompressed");
        PrintTable(output, "Tag", ByKind);
        if (Largest.Any())
            PrintTable(output, "Largest characters", Largest);
    }

    private void PrintTable(TextWriter output, string title, IEnumerable<SizeRow> rows)
    {
        output.WriteLine();
        output.WriteLine($"{title,-NameWidth} {"Count",7} {"Bytes",10} {"Share",6}");
        foreach (var (name, count, bytes) in rows)
        {
            var share = 100.0 * bytes / inspection.File.Length;
            output.WriteLine(FormattableString.Invariant($"{name,-NameWidth} {count,7} {bytes,10} {share,5:0.0}%"));
        }
    }
}
