using System.CommandLine;
using System.Text.RegularExpressions;
using Vector.Cli;
using Vector.Player;

namespace Vector.Benchmarks;

/// <summary>Converts each drawing that has a PNG of the same name beside it, and compares Ruffle's picture with that.</summary>
internal sealed class FidelityCommand(Command command) : ISubcommand
{
    private readonly Argument<string> folder = command.Path("FOLDER", "SVG files, each with its right picture as a PNG.");
    private readonly Argument<string[]> passed = PassedOptions.DeclareIn(command);
    private readonly Option<string?> only = command.Text("--only", "REGEX", "Score only the files whose paths match.");
    private readonly Option<int?> every = command.Integer("--every", "N", "Score only every Nth file.", 1, int.MaxValue);
    private readonly Option<string?> sheets = command.Text("--sheets", "DIR", "Save a comparison sheet there for each mismatch.");

    public int Run(Invocation call)
    {
        var scores = ScoreAll(Cases(call), call).GetAwaiter().GetResult();
        var table = new Table(call.Terminal.Out, "Folder", "Match", "Share", "Flattened", "Median size / gzipped SVG");
        foreach (var group in scores.GroupBy(score => score.Folder).Where(group => group.Key is not null))
            AddRow(table, $"{group.Key}", [.. group]);
        AddRow(table, "All", scores);
        return ExitStatus.Success;
    }

    private static void AddRow(Table table, string name, List<Score> scores)
    {
        var matches = scores.FindAll(score => score.Fault is null);
        table.Add(
            name, $"{matches.Count} of {scores.Count}", $"{100.0 * matches.Count / scores.Count:0.0}%",
            $"{scores.Count(score => score.IsFlattened)}", $"{matches.Select(score => score.RelativeSize).Median():0.00}");
    }

    private List<Input> Cases(Invocation call)
    {
        List<Input> cases =
        [
            .. InputFinder.Find([call.Get(folder)], SvgOptions.Extensions)
                .Where(input => File.Exists(Scorer.PictureOf(input)) && Regex.IsMatch(input.Name, call.Get(only) ?? ""))
                .Where((_, index) => index % (call.Get(every) ?? 1) == 0),
        ];
        return cases.Count > 0 ? cases : throw new UsageException("no SVG file there has a PNG of the same name");
    }

    private async Task<List<Score>> ScoreAll(List<Input> cases, Invocation call)
    {
        await using var theater = await Theater.Open();
        var scorer = new Scorer(theater, call.Get(passed), call.Get(sheets));
        List<Score> scores = [];
        foreach (var input in cases)
        {
            scores.Add(await scorer.Score(input));
            if (scores[^1] is { Fault: not null } or { IsFlattened: true })
                await call.Terminal.Error.WriteLineAsync($"{input.Name}: {scores[^1].Fault ?? "vector art became a bitmap"}");
        }
        return scores;
    }
}
