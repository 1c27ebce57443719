using TopicBot.Parsing.Text;

namespace TopicBot.Chat;

internal abstract record Admission;

internal sealed record Admitted(ChannelAddress Place, bool IsInstructor, Round? Round) : Admission;

internal sealed record Refused(Screen Screen) : Admission;

/// <summary>Decides which round a request is about, and whether its caller may make it. No feature checks either again.</summary>
internal sealed class Gate(Desk desk)
{
    /// <param name="roundId">From a control, or empty.</param>
    /// <param name="named">What a command's round option says.</param>
    public async Task<Admission> AdmitAsync(Caller caller, Handler handler, string roundId, RequestInput? named)
    {
        var admission = caller.Address is { } place
            ? await InChannelAsync(caller, place, handler, roundId, (named as TextInput)?.Value)
            : await InDirectMessageAsync(caller, handler, roundId);
        return admission is Admitted { IsInstructor: false } && handler.Access == Access.Instructor
            ? new Refused(Refusals.OnlyInstructors)
            : admission;
    }

    public bool IsInstructor(Caller caller, ChannelAddress place) =>
        caller.Member.ManagesChannel || desk.Channels.Get(place).HasOnStaff(caller.Member.Id);

    /// <summary>The channel's rounds that the caller may see, newest first.</summary>
    public IReadOnlyList<RoundCard> RoundsIn(ChannelAddress place, bool isInstructor) =>
        [.. desk.Rounds.CardsNear(place).Where(card => IsVisible(card, place, isInstructor))];

    /// <summary>The rounds whose menus an instructor may copy: the channel's, and their own in other channels.</summary>
    public IReadOnlyList<RoundCard> RoundsToCopy(Caller caller, ChannelAddress place) =>
        [.. desk.Rounds.CardsNear(place).Where(card => card.Place == place || card.Owner.Id == caller.Member.Id)];

    /// <summary>By id, by title, or by a part of the title.</summary>
    public static RoundCard? Find(IReadOnlyList<RoundCard> cards, string name) =>
        cards.FirstOrDefault(card => card.Id == name || Spelling.Fold(card.Title) == Spelling.Fold(name))
        ?? cards.FirstOrDefault(card => card.Title.Contains(name, StringComparison.OrdinalIgnoreCase));

    private static bool IsVisible(RoundCard card, ChannelAddress place, bool isInstructor) =>
        card.Place == place && card.Phase != Phase.Deleted && (isInstructor || card.Phase != Phase.Draft);

    private async Task<Admission> InChannelAsync(Caller caller, ChannelAddress place, Handler handler, string roundId, string? named)
    {
        var isInstructor = IsInstructor(caller, place);
        if (!handler.NeedsRound || (handler.Access == Access.Instructor && !isInstructor))
        {
            return new Admitted(place, isInstructor, null);
        }

        if (roundId.Length == 0)
        {
            var cards = RoundsIn(place, isInstructor);
            var preferred = cards.Where(card => handler is Command command && command.Prefers.Contains(card.Phase));
            if ((named is null ? preferred.Concat(cards).FirstOrDefault() : Find(cards, named)) is not { } current)
            {
                return new Refused(cards.Count == 0 ? Refusals.NoRound(isInstructor) : Refusals.UnknownRound(named!, cards));
            }

            roundId = current.Id;
        }

        return desk.Rounds.FindCard(roundId) is { } card && IsVisible(card, place, isInstructor)
            && await desk.Rounds.FindAsync(roundId) is { } round
            ? new Admitted(place, isInstructor, round)
            : new Refused(Refusals.RoundGone);
    }

    /// <summary>A direct message tells nothing of channels or roles, so only those whom the round knows get in.</summary>
    private async Task<Admission> InDirectMessageAsync(Caller caller, Handler handler, string roundId)
    {
        if (roundId.Length == 0)
        {
            return new Refused(Refusals.OnlyInChannel);
        }

        if (await desk.Rounds.FindAsync(roundId) is not { Phase: not Phase.Deleted } round
            || round.Place.Platform != caller.Platform
            || (caller.Workspace ?? round.Place.Workspace) != round.Place.Workspace)
        {
            return new Refused(Refusals.RoundGone);
        }

        var id = caller.Member.Id;
        var isInstructor = round.Owner.Id == id || desk.Channels.Get(round.Place).HasOnStaff(id);
        return isInstructor || (round.Phase != Phase.Draft && round.People.ContainsKey(id))
            ? new Admitted(round.Place, isInstructor, handler.NeedsRound ? round : null)
            : new Refused(Refusals.RoundGone);
    }
}
