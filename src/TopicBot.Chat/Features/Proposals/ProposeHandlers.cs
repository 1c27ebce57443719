using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Text;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Proposals;

/// <summary>A student sends a topic of their own, and reads what became of those that they sent.</summary>
internal static class ProposeHandlers
{
    private const string TitleField = "title";
    private const string DescriptionField = "description";

    /// <summary>The argument of the route that opens the form whatever was sent before.</summary>
    private const string Another = "new";

    public static CommandDefinition ProposeCommand { get; } = new(
        ProposalText.Help,
        new(TitleField, ProposalText.TitleHelp, OptionKind.Text),
        new(DescriptionField, ProposalText.DescriptionHelp, OptionKind.Text))
    {
        LooseWords = TitleField,
        Prefers = [RoundPhase.Open],
    };

    public static ChatReply Propose(RequestContext context)
    {
        var (round, me) = (context.Round, context.Me);
        if (context.IsInstructor && !round.TakesPart(me))
        {
            return new RedirectReply(Routes.Proposals.For(round));
        }

        if (StandingScreens.ForOutsider(context) is { } outsider)
        {
            return outsider;
        }

        if (ProposalChanges.WhyCannotPropose(round, me, context.Now) is not null)
        {
            return Overview(context);
        }

        if (context.IsSubmission || context.Text(TitleField) is not null || context.Text(DescriptionField) is not null)
        {
            return Send(context);
        }

        return context.Argument(0) == Another || !round.ProposalsOf(me.Id).Any() ? Form(round) : Overview(context);
    }

    private static Form Form(Round round)
    {
        FormField[] fields =
        [
            new(TitleField, ProposalText.TitleLabel, FieldKind.Line) { Required = true },
            new(DescriptionField, ProposalText.DescriptionLabel, FieldKind.Lines) { Hint = ProposalText.Hint },
        ];
        return new(CommonText.ProposeTopic, Routes.Propose.For(round, Another), fields) { Submit = ProposalText.Send };
    }

    private static ChatReply Send(RequestContext context)
    {
        var form = Routes.Propose.For(context.Round, Another);
        var title = TypedText.Tidy(context.Text(TitleField) ?? "");
        if (title.Length is 0 or > TopicProposal.LongestTitle)
        {
            return new InputRejection(form, TitleField, ProposalText.WriteTitle(title.Length));
        }

        var description = TypedText.Tidy(context.Text(DescriptionField) ?? "");
        if (description.Length > TopicProposal.LongestDescription)
        {
            return new InputRejection(form, DescriptionField, ProposalText.Shorten(description.Length));
        }

        var id = context.Services.Random.NewId();
        var proposal = new TopicProposal(id, context.Me.Id, context.Now, title, description.Length > 0 ? description : null);
        if (ProposalChanges.Send(context.Round, context.Me, proposal) is not RoundChange change)
        {
            return new InputRejection(form, TitleField, ProposalText.ChooseAnotherTitle);
        }

        return new SaveReply(change, saved => Overview(saved).After(ProposalText.Sent));
    }

    private static Screen Overview(RequestContext context)
    {
        var (round, me) = (context.Round, context.Me);
        var refusal = ProposalChanges.WhyCannotPropose(round, me, context.Now);
        var answers = round.ProposalsOf(me.Id).Select(proposal => ProposalPanelText.Answer(round, proposal));
        var next = round.IsOpenFor(me, context.Now) ? CommonButtons.RankTopics(round) : CommonButtons.MyResult(round);
        return new([.. Listed(ProposalText.Yours, answers), .. IfAny(refusal, why => new Paragraph(ProposalText.Describe(why)))])
        {
            Self = Routes.Propose.For(round),
            Buttons = [next, .. If(refusal is null, Routes.Propose.Button(ProposalText.ProposeAnother, round, Another))],
        };
    }
}
