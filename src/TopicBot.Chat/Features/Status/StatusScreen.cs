using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Deadlines;
using TopicBot.Chat.Panels.Offers;
using TopicBot.Chat.Panels.Problems;
using TopicBot.Chat.Panels.Tags;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Swaps;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Status;

/// <summary>The instructor's home screen: where the round stands, and what can be done next.</summary>
internal static class StatusScreen
{
    public static Screen Of(RequestContext context)
    {
        var round = context.Round;
        var isAnnounced = round.Result is not null;
        var problems = Problems(context);
        List<SwapOffer> swaps = [.. round.OffersAwaitingApproval().Take(1)];
        var extended = round.StudentsWithExtension(context.Now).ByName();
        var waiting = round.WaitingList();
        bool HasOffer(Participant person) => round.SeatOfferedTo(person, context.Now) is not null;

        var unreachable = round.People.Where(person => person is { DirectClosed: true, HasLeft: false });
        return new(
        [
            new Heading($"{round.Title}"),
            .. Stage(round, context.Now),
            .. Alerts(context).Select(alert => new Paragraph(alert)),
            .. problems.Blocks,
            .. TagPanel.Warnings(round),
            .. Listed(StatusText.SeatsOffered, waiting.Where(HasOffer).Select(person => StatusText.SeatOffered(round, person))),
            .. PeopleLists.Named(round, StatusText.WaitingList, waiting),
            .. ApplicantPanel.Blocks(round),
            .. Listed(StatusText.Extensions, extended.Select(person => StatusText.Extension(round, person))),
            .. OfferPanel.Blocks(StatusText.SwapWaits, round, swaps),
            .. isAnnounced ? [] : Turnout(round),
            .. PeopleLists.WhoLeft(round),
            .. PeopleLists.Named(round, StatusText.Unreachable, unreachable),
            .. isAnnounced ? [] : Demand(round),
        ])
        {
            Self = Routes.Status.For(round),
            Pickers = [MorePicker.For(context)],
            Buttons =
            [
                .. If(!isAnnounced, [.. problems.Buttons]),
                .. If(round.HasDeletedPost, CommonButtons.Repost(round)),
                .. If(RetentionPolicy.IsWarned(round), CommonButtons.KeepLonger(round)),
                .. swaps.SelectMany(swap => OfferPanel.ForInstructor(round, swap)),
                .. If(isAnnounced, [.. problems.Buttons]),
                .. ApplicantPanel.Buttons(round).Take(1),
                .. If(round.WaitingProposals().Any(), CommonButtons.Proposals(round)),
                .. If(waiting.Count > 0 && problems.Buttons.Count == 0, Routes.Solve.Button(StatusText.SeatMore, round)),
                .. NextSteps(round, context.Now),
                .. ConversationButton(round, context.Platform.Traits),
            ],
        };
    }

    private static ProblemPanel Problems(RequestContext context)
    {
        var round = context.Round;
        if (round.Result is not null)
        {
            return ProblemPanel.OfResult(round);
        }

        return ProblemPanel.OfRules(round, FeasibilityReport.Of(round, context.Cancellation));
    }

    private static ScreenBlock[] Stage(Round round, Instant now)
    {
        if (round.Result is not null)
        {
            return [new Paragraph(StatusText.Announced(round.StandingPlaces()))];
        }

        if (!round.IsOpenAt(now))
        {
            return [new Paragraph(StatusText.Closed(round))];
        }

        return [new Paragraph(StatusText.Open(round)), .. DeadlinePanel.Blocks(round, now)];
    }

    private static IEnumerable<RichText> Alerts(RequestContext context)
    {
        var round = context.Round;
        if (round.Timers.IsChannelBlocked)
        {
            yield return CommonText.CannotPost(context.Services.ChannelFailures.ReasonFor(round));
        }

        if (round.HasRefusedConversation())
        {
            yield return StatusText.ConversationRefused(context.Services.ChannelFailures.ConversationReasonFor(round));
        }

        if (round.WaitingProposals().Count() is > 0 and var proposals)
        {
            yield return StatusText.ProposalsWait(proposals);
        }

        if (round.HasDeletedPost)
        {
            yield return StatusText.PostDeleted;
        }

        if (context.Services.Options.Retention.ErasureDue(round) is { } erasure)
        {
            yield return StatusText.WillBeErased(round, erasure);
        }
    }

    private static ScreenBlock[] Turnout(Round round)
    {
        var quota = new PickQuota(round);
        var hasAnswered = round.Students().ByName().OneOfEachTeam().ToLookup(round.HasTeamAnswered);
        var hasEnough = hasAnswered[true].ToLookup(quota.HasEnough);
        return
        [
            .. PeopleLists.NamedWithTeams(round, StatusText.NotRankedYet, hasAnswered[false]),
            .. PeopleLists.NamedWithTeams(round, StatusText.TooFewPicks, hasEnough[false]),
            .. PeopleLists.NamedWithTeams(round, StatusText.Ranked, hasEnough[true]),
        ];
    }

    private static ScreenBlock[] Demand(Round round)
    {
        var isWanted = TopicDemand.Of(round).ToLookup(demand => demand.Lists > 0);
        var mostWantedFirst = isWanted[true].OrderByDescending(each => (each.Firsts, each.Lists));
        List<RichText> lines = [.. mostWantedFirst.Select(StatusText.Describe)];
        if (lines.Count > 0 && isWanted[false].Any())
        {
            lines.Add(StatusText.Unwanted(isWanted[false].Select(demand => demand.Topic.Title)));
        }

        return Listed(StatusText.Demand, lines);
    }

    private static Button[] ConversationButton(Round round, PlatformTraits traits)
    {
        var isOffered = round is { Result: not null, WantsConversations: false } && round.HasGroupWork();
        return If(isOffered || round.HasRefusedConversation(), Routes.Conversations.Button(StatusText.Converse(traits), round));
    }

    private static Button[] NextSteps(Round round, Instant now)
    {
        if (round.Result is not null)
        {
            return [Routes.Schedule.Button(StatusText.Schedule, round), Routes.Export.Button(StatusText.Export, round)];
        }

        var solve = CommonButtons.Solve(round).Primary();
        if (!round.IsOpenAt(now))
        {
            return [solve, Routes.Open.Button(StatusText.Reopen, round)];
        }

        var hasAnswers = round.People.Any(person => person.HasAnswered);
        return
        [
            .. If(hasAnswers, solve, Routes.Close.Button(StatusText.Close, round)),
            .. If(hasAnswers || round.HasRoster, Routes.Remind.Button(StatusText.RemindNow, round)),
            .. If(!hasAnswers && !round.HasRoster, Routes.Roster.Button(StatusText.SayWho, round)),
            .. If(round.Deadline is null, SettingDefinitions.Deadline.Button(StatusText.SetDeadline, round)),
            Routes.Status.Button(StatusText.Refresh, round),
        ];
    }
}
