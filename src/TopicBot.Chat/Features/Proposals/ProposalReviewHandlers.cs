using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Inputs.Uploads;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Parsing.Text;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Proposals;

/// <summary>The instructor answers proposals, the oldest first. A route's argument is the proposal's id.</summary>
internal static class ProposalReviewHandlers
{
    private const string NoteField = "note";

    public static ChatReply Show(RequestContext context) => Next(context);

    public static ChatReply Accept(RequestContext context) => Accept(context, isReserved: false);

    public static ChatReply Reserve(RequestContext context) => Accept(context, isReserved: true);

    public static ChatReply Decline(RequestContext context)
    {
        var route = Routes.ProposalDecline.For(context.Round, context.Argument(0));
        var note = TypedText.Tidy(context.Text(NoteField) ?? "");
        var outcome = ProposalChanges.Decline(context.Round, context.Argument(0), note.Length > 0 ? note : null);
        if (outcome is RoundChange && !context.IsSubmission)
        {
            FormField field = new(NoteField, ProposalText.NoteLabel, FieldKind.Lines);
            return new Form(ProposalText.DeclineTitle, route, [field]) { Submit = ProposalText.Decline };
        }

        if (note.Length > TopicProposal.LongestDescription)
        {
            return new InputRejection(route, NoteField, ProposalText.Shorten(note.Length));
        }

        return Reply(context, outcome, ProposalText.Declined);
    }

    private static ChatReply Accept(RequestContext context, bool isReserved)
    {
        if (context.Round.Menu.Topics.Count >= TopicsUpload.MostTopics)
        {
            return Next(context).After(ProposalText.MenuIsFull(TopicsUpload.MostTopics));
        }

        var outcome = ProposalChanges.Accept(context.Round, context.Argument(0), isReserved);
        return Reply(context, outcome, isReserved ? ProposalText.Reserved : ProposalText.Accepted);
    }

    private static ChatReply Reply(RequestContext context, ChangeOutcome outcome, RichText news) => outcome switch
    {
        RoundChange change => new SaveReply(change, saved => Next(saved).After(news)),
        _ => Next(context).After(ProposalText.NotAnswered(context.Round, (ChangeRefusal)outcome)),
    };

    /// <summary>The proposal that the route's argument names if that still waits, and otherwise the oldest.</summary>
    private static Screen Next(RequestContext context)
    {
        var round = context.Round;
        var waiting = round.WaitingProposals().ToList();
        if (waiting.Count == 0)
        {
            var setting = SettingDefinitions.Proposals.Button(SettingDefinitions.Proposals.Label, round);
            return Say(ProposalText.NoneWaits(round), CommonButtons.Status(round).Primary(), setting);
        }

        var position = Math.Max(0, waiting.FindIndex(each => each.Id == context.Argument(0)));
        var proposal = waiting[position];
        var following = waiting[(position + 1) % waiting.Count];
        var team = round.WithTeammates(round.People[proposal.By]);
        return new(
        [
            new Heading(ProposalText.Heading(position + 1, waiting.Count)),
            new Paragraph(ProposalText.From(round, proposal, team)),
            .. IfAny(proposal.Description, description => new Paragraph(RichText.Sentence(description))),
        ])
        {
            Buttons =
            [
                Routes.ProposalAccept.Button(ProposalText.Accept, round, proposal.Id).Primary(),
                Routes.ProposalReserve.Button(ProposalText.Reserve(team.Count), round, proposal.Id),
                Routes.ProposalDecline.Button(ProposalText.Decline, round, proposal.Id),
                .. If(waiting.Count > 1, Routes.Proposals.Button(ProposalText.Later, round, following.Id)),
                CommonButtons.Status(round),
            ],
        };
    }
}
