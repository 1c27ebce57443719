using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Opening;

/// <summary>Opens, closes and reopens ranking.</summary>
internal static class OpeningHandlers
{
    private static readonly SettingDefinition Deadline = SettingDefinitions.Deadline;

    public static CommandDefinition OpenCommand { get; } =
        new(OpeningText.OpenHelp, Deadline.Option) { LooseWords = Deadline.Name, Prefers = [RoundPhase.Draft] };

    public static CommandDefinition CloseCommand { get; } = new(OpeningText.CloseHelp) { Prefers = [RoundPhase.Open] };

    public static async Task<ChatReply> OpenAsync(RequestContext context)
    {
        var round = context.Round;
        if (round.Opened is not null || round.Phase == RoundPhase.Announced)
        {
            return await context.DecideAsync(current => Decide(current, round.Seed));
        }

        try
        {
            await context.Platform.CheckChannelAsync(context.Channel, context.Cancellation);
        }
        catch (PlatformException refusal)
        {
            return Say(OpeningText.NotPosted(refusal.Message), Routes.Open.Button(CommonText.TryAgain, round).Primary());
        }

        var seed = context.Services.Random.NewSeed();
        return await context.DecideAsync(current => Decide(current, seed));
    }

    public static ChatReply Close(RequestContext context) => LifecycleChanges.Close(context.Round, context.Now) switch
    {
        RoundChange change => new SaveReply(change, RedirectReply.ToStatus(context.Round)),
        _ => RedirectReply.ToStatus(context.Round, OpeningText.NothingToClose),
    };

    private static ChatReply Decide(RequestContext context, string seed)
    {
        var round = context.Round;
        var hasNewDeadline = context.IsSubmission || context.Text(Deadline.Name) is not null;
        if (!hasNewDeadline || round.Phase == RoundPhase.Announced)
        {
            return Open(context, new(round), seed, warnings: []);
        }

        var form = Routes.Open.For(round);
        return SettingsReader.Apply(
            context, round, [Deadline], _ => form, (moved, warnings) => Open(context, moved, seed, warnings));
    }

    private static ChatReply Open(RequestContext context, RoundChange soFar, string seed, IReadOnlyList<string> warnings)
    {
        var round = context.Round;
        switch (LifecycleChanges.Open(soFar.Round, seed, context.Now))
        {
            case RoundChange opened:
                var news = RichText.Join(" ", [OpeningText.Opened(before: round), .. warnings.Select(RichText.Sentence)]);
                return new SaveReply(soFar.Then(opened), RedirectReply.ToStatus(round, news));
            case DeadlineInThePast:
                var field = Deadline.EmptyField with { Label = OpeningText.NewDeadline };
                return new Form(OpeningText.FormTitle, Routes.Open.For(round), [field]) { Submit = OpeningText.FormSubmit };
            default:
                var history = Routes.History.Button(OpeningText.History, round);
                return Say(OpeningText.IsAnnounced(round), history, CommonButtons.NewRound);
        }
    }
}
