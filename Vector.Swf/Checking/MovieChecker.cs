namespace Vector.Swf;

/// <summary>Plays through a movie's tags once, noting what a player would stumble on.</summary>
internal sealed class MovieChecker(int version)
{
    private readonly HashSet<int> defined = [];
    private readonly List<SwfProblem> problems = [];

    public static IReadOnlyList<SwfProblem> Check(SwfMovie movie)
    {
        var checker = new MovieChecker(movie.Header.Version);
        checker.CheckVersion(SwfProblemKind.CompressionTooNew, movie.Header.MinimumVersion, () => "its compression");
        checker.CheckTimeline(movie.Tags, owner: "");
        return checker.problems;
    }

    private void CheckTimeline(SwfList<SwfTag> tags, string owner)
    {
        var (frame, occupied) = (1, new HashSet<int>());
        foreach (var tag in tags)
        {
            string Where() => $"{tag.TagName}{(tag is SwfDefinition { Id: var id } ? $" {id}" : "")} in frame {frame}{owner}";

            CheckVersion(SwfProblemKind.TagTooNew, tag.MinimumVersion, Where);
            if (tag is DefineSprite sprite)
                CheckTimeline(sprite.Tags, $" of sprite {sprite.Id}");
            CheckCharacters(tag, Where);
            CheckDepth(tag, occupied, Where);
            frame += tag is ShowFrame ? 1 : 0;
        }
    }

    private void CheckVersion(SwfProblemKind kind, int needed, Func<string> where)
    {
        if (needed > version)
            problems.Add(new(kind, $"{where()} needs version {needed}, but the movie is version {version}"));
    }

    private void CheckCharacters(SwfTag tag, Func<string> where)
    {
        foreach (var id in tag.UsedIds.Where(id => !defined.Contains(id)).Distinct())
            problems.Add(
                new(SwfProblemKind.UndefinedCharacter, $"{where()} uses character {id}, which is not defined before it"));
        foreach (var id in tag.DefinedIds.Where(id => !defined.Add(id)))
            problems.Add(new(SwfProblemKind.DuplicateCharacter, $"{where()} defines character {id} again"));
    }

    private void CheckDepth(SwfTag tag, HashSet<int> occupied, Func<string> where)
    {
        switch (tag)
        {
            case PlaceObject place:
                Occupy(place.Depth);
                break;
            case PlaceObject2 { IsMove: false } place when place is { Id: not null } or PlaceObject3 { ClassName: not null }:
                Occupy(place.Depth);
                break;
            case RemoveObject remove:
                occupied.Remove(remove.Depth);
                break;
            case RemoveObject2 remove:
                occupied.Remove(remove.Depth);
                break;
        }

        void Occupy(int depth)
        {
            if (!occupied.Add(depth))
                problems.Add(
                    new(SwfProblemKind.OccupiedDepth, $"{where()} places an object at depth {depth}, which is occupied"));
        }
    }
}
