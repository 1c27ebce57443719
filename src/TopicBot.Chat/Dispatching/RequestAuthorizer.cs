using TopicBot.Chat.Handling;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Dispatching;

/// <summary>Decides which round a request is about, and whether its caller may make it. No feature checks either again.</summary>
internal sealed class RequestAuthorizer(RoundDependencies services)
{
    /// <param name="roundId">From a control, or empty.</param>
    /// <param name="named">What a command's round option says.</param>
    public Task<AccessDecision> AuthorizeAsync(
        Caller caller, RouteEntry entry, string roundId, string? named, CancellationToken cancellation)
    {
        if (caller.Address is { } channel)
        {
            return InChannelAsync(caller, channel, entry, roundId, named);
        }

        return InDirectMessageAsync(caller, entry, roundId, cancellation);
    }

    private async Task<AccessDecision> InChannelAsync(
        Caller caller, ChannelAddress channel, RouteEntry entry, string roundId, string? named)
    {
        var isInstructor = caller.Member.ManagesChannel || services.Staff.Has(channel, caller.Member.Id);
        if (entry.Access == RouteAccess.Instructor && !isInstructor)
        {
            return new AccessDenied(DispatchScreens.OnlyInstructors);
        }

        if (!entry.NeedsRound)
        {
            return new AccessGranted(channel, isInstructor, Round: null);
        }

        if (roundId.Length == 0)
        {
            var visible = services.Rounds.VisibleIn(channel, isInstructor);
            var meant = named is null ? visible.Current(entry.Command?.Prefers ?? []) : visible.Called(named);
            if (meant is null)
            {
                return new AccessDenied(CommonScreens.NoSuchRound(named ?? "", visible, isInstructor));
            }

            roundId = meant.Id;
        }

        var isVisible = services.Rounds.FindSummary(roundId)?.IsVisible(channel, isInstructor) == true;
        if (!isVisible || await FindRoundAsync(roundId) is not { Phase: not RoundPhase.Deleted } round)
        {
            return new AccessDenied(CommonScreens.RoundGone);
        }

        return new AccessGranted(channel, isInstructor, round);
    }

    /// <summary>A direct message tells nothing of channels or roles, so only those whom the round knows get in.</summary>
    private async Task<AccessDecision> InDirectMessageAsync(
        Caller caller, RouteEntry entry, string roundId, CancellationToken cancellation)
    {
        if (roundId.Length == 0)
        {
            return new AccessDenied(DispatchScreens.OnlyInChannel);
        }

        var round = await FindRoundAsync(roundId);
        if (round is null or { Phase: RoundPhase.Deleted } || !IsFromItsWorkspace(caller, round))
        {
            return new AccessDenied(CommonScreens.RoundGone);
        }

        var id = caller.Member.Id;
        var isOwner = round.Owner.Id == id;
        var isInstructor = services.Staff.Has(round.Channel, id)
            || (isOwner && await services.IsInstructorAsync(round.Channel, id, cancellation));
        var isStudent = round.Phase != RoundPhase.Draft && round.People.FindByAccount(id) is not null;
        if (isInstructor || (isStudent && entry.Access == RouteAccess.Anyone))
        {
            return new AccessGranted(round.Channel, isInstructor, entry.NeedsRound ? round : null);
        }

        return new AccessDenied(isOwner || isStudent ? DispatchScreens.OnlyInstructors : CommonScreens.RoundGone);
    }

    private async Task<Round?> FindRoundAsync(string id) =>
        (await services.Rounds.FindAsync(id))?.AsOf(services.Clock.GetCurrentInstant());

    private static bool IsFromItsWorkspace(Caller caller, Round round) =>
        caller.Platform == round.Channel.Platform && (caller.Workspace is null || caller.Workspace == round.Channel.Workspace);
}

internal abstract record AccessDecision;

internal sealed record AccessGranted(ChannelAddress Channel, bool IsInstructor, Round? Round) : AccessDecision;

internal sealed record AccessDenied(Screen Screen) : AccessDecision;
