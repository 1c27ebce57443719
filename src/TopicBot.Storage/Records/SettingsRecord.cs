using TopicBot.Assigning.Courses;
using TopicBot.Rounds.State;

namespace TopicBot.Storage.Records;

internal sealed record SettingsRecord(
    PolicyRecord Policy,
    string TimeZone,
    string Ask,
    IReadOnlyList<CriterionRecord> Criteria,
    int Vetoes,
    string NonRankers,
    IReadOnlyList<Duration> Reminders,
    bool Auto,
    string Swaps,
    bool Teams,
    bool Proposals,
    int DaysAway,
    IReadOnlyList<string>? OwnTags,
    bool TrustsOwnTags,
    Duration? OfferTime)
{
    public static SettingsRecord From(RoundSettings settings) => new(
        PolicyRecord.From(settings.Policy),
        settings.TimeZone,
        StoredNames.AskModes.NameOf(settings.Ask),
        [.. settings.Criteria.Select(criterion => new CriterionRecord(criterion.Name, criterion.Weight))],
        settings.Vetoes,
        StoredNames.NonRankers.NameOf(settings.NonRankers),
        settings.Reminders,
        settings.AnnouncesAtDeadline,
        StoredNames.SwapModes.NameOf(settings.Swaps),
        settings.AllowsTeams,
        settings.AllowsProposals,
        settings.DaysAway,
        StoredTags.Write(settings.OwnTags),
        settings.TrustsOwnTags,
        settings.OfferTime);

    public RoundSettings ToSettings() => new()
    {
        Policy = Policy.ToPolicy(),
        TimeZone = TimeZone,
        Ask = StoredNames.AskModes.ValueOf(Ask),
        Criteria = [.. Criteria.Select(criterion => new Criterion(criterion.Name, criterion.Weight))],
        Vetoes = Vetoes,
        NonRankers = StoredNames.NonRankers.ValueOf(NonRankers),
        Reminders = Reminders,
        AnnouncesAtDeadline = Auto,
        Swaps = StoredNames.SwapModes.ValueOf(Swaps),
        AllowsTeams = Teams,
        AllowsProposals = Proposals,
        DaysAway = DaysAway,
        OwnTags = StoredTags.Read(OwnTags),
        TrustsOwnTags = TrustsOwnTags,
        OfferTime = OfferTime ?? RoundSettings.UsualOfferTime,
    };
}

internal sealed record GroupSizeRecord(int Least, int Most);

internal sealed record CriterionRecord(string Name, int Weight);

internal sealed record PolicyRecord(
    int? MaxPerTheme,
    string Objective,
    string Unranked,
    int MinPicks,
    GroupSizeRecord? GroupSize,
    int? MaxGroups,
    PlaceCountRecord? TopicsEach,
    IReadOnlyList<RoleRecord>? Roles,
    int? Gap,
    IReadOnlyList<QuotaRecord>? Quotas,
    IReadOnlyList<string>? FirstTags,
    bool Waits)
{
    public static PolicyRecord From(CoursePolicy policy) => new(
        policy.MaxPerTheme,
        StoredNames.Objectives.NameOf(policy.Objective),
        StoredNames.Unranked.NameOf(policy.Unranked),
        policy.MinPicks,
        policy.GroupSize.Map(size => new GroupSizeRecord(size.Least, size.Most)),
        policy.MaxGroups > 1 ? policy.MaxGroups : null,
        policy.TopicsEach.Map(PlaceCountRecord.From),
        policy.Roles.Count > 0 ? [.. policy.Roles.Select(RoleRecord.From)] : null,
        policy.GapDays == 1 ? null : policy.GapDays,
        QuotaRecord.From(policy.Quotas),
        StoredTags.Write(policy.FirstTags),
        Waits: policy.Overflow == Overflow.Wait);

    public CoursePolicy ToPolicy() => new()
    {
        MaxPerTheme = MaxPerTheme,
        Objective = StoredNames.Objectives.ValueOf(Objective),
        Unranked = StoredNames.Unranked.ValueOf(Unranked),
        MinPicks = MinPicks,
        GroupSize = GroupSize.Map(size => new GroupSize(size.Least, size.Most)),
        MaxGroups = MaxGroups ?? 1,
        TopicsEach = TopicsEach?.ToCount(),
        Roles = new(Roles?.Select(role => role.ToRole()) ?? []),
        GapDays = Gap ?? 1,
        Quotas = new(QuotaRecord.ToQuotas(Quotas)),
        FirstTags = StoredTags.Read(FirstTags),
        Overflow = Waits ? Overflow.Wait : Overflow.Refuse,
    };
}
