namespace TopicBot.Chat;

/// <summary>Someone a round knows of. <see cref="ClassList"/> says who counts as taking part.</summary>
/// <param name="Id">
/// The platform's id, or for someone known only from a file, the file's id after <see cref="FilePrefix"/>.
/// </param>
internal sealed record Participant(string Id, string Name)
{
    public const string FilePrefix = "file:";

    /// <summary>The id or name that an imported file knows them by.</summary>
    public string? FileId { get; init; }

    /// <summary>Put in the class by the instructor, so they take part whether or not they rank.</summary>
    public bool IsListed { get; init; }

    public bool HasLeft { get; init; }

    /// <summary>Topic codes: by tier in a ranking, by mark in a rating, or by criterion.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Lists { get; init; } = [];

    public IReadOnlyList<string> Vetoes { get; init; } = [];

    /// <summary>The lists came from a file, and the student has not touched them since.</summary>
    public bool IsImported { get; init; }

    public bool WantsDirect { get; init; }

    /// <summary>The last direct message to them was refused.</summary>
    public bool DirectClosed { get; init; }

    public bool HasAccount => !Id.StartsWith(FilePrefix, StringComparison.Ordinal);

    public bool HasAnswered => Lists.Any(list => list.Count > 0);

    public TextSpan Mention => HasAccount ? new MentionSpan(Id, Name) : new LiteralSpan(RichText.Bold(Name).Plain);
}
