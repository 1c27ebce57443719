using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Proposals;

internal static class ProposalText
{
    public const string Help = "Suggest a topic of your own";
    public const string TitleHelp = "Its title";
    public const string DescriptionHelp = "What it is about";
    public const string TitleLabel = "Title";
    public const string DescriptionLabel = "What is it about?";
    public const string Hint = "If your instructor accepts it, the class can read the title and this.";
    public const string Send = "Send";
    public const string Yours = "Your proposals";
    public const string ProposeAnother = "Propose another";
    public const string ChooseAnotherTitle = "A topic on the menu, or one that you sent, has that title. Choose another.";

    public const string Accept = "Put it on the menu";
    public const string Decline = "Decline";
    public const string DeclineTitle = "Decline the proposal";
    public const string NoteLabel = "A note for the student";
    public const string Later = "Next proposal";

    public static RichText Sent => $"{Bold("Sent.")} I will tell you the answer. Rank other topics too, in case it is a no.";

    public static RichText Accepted => $"{Bold("It is on the menu,")} for anyone to rank.";

    public static RichText Reserved => $"{Bold("It is reserved.")} Others join only if the group would be too small.";

    public static RichText Declined => $"{Bold("Declined.")} I am telling the student.";

    public static RichText Heading(int position, int waiting) => $"Proposal {position} of {waiting}";

    public static string Reserve(int students) => students > 1 ? "Reserve it for the team" : "Reserve it for them";

    public static RichText From(Round round, TopicProposal proposal, IReadOnlyList<Participant> team)
    {
        RichText from = $"{Bold(proposal.Title)}, from {round.LabelOf(team[0])}";
        return team.Count == 1 ? from : $"{from}, in a team with {Few(team.Skip(1).Select(round.LabelOf))}";
    }

    public static RichText NoneWaits(Round round) =>
        $"No proposal waits for you. Students {(round.Settings.AllowsProposals ? "may" : "may not")} propose topics here.";

    public static RichText MenuIsFull(int most) => $"The menu has {most} topics, which is all that a round takes.";

    public static string WriteTitle(int length) =>
        length == 0 ? "Give it a title." : $"The title has {length} characters. Shorten it to {TopicProposal.LongestTitle}.";

    public static string Shorten(int length) =>
        $"That has {length} characters. Shorten it to {TopicProposal.LongestDescription}.";

    public static RichText Describe(ChangeRefusal refusal) => refusal switch
    {
        ProposalsAreOff => $"This round takes no proposals. Your instructor can allow them.",
        NoProposalsLeft => $"You have sent {TopicProposal.MostPerStudent} proposals, which is the most.",
        MenuNotPosted => $"Topics can be proposed once the menu is posted.",
        _ => $"Ranking is closed, so it is too late to propose a topic.",
    };

    public static RichText NotAnswered(Round round, ChangeRefusal refusal) => refusal switch
    {
        NothingPending => $"That proposal has been answered already.",
        TitleInUse => $"The menu has a topic of that title already, so this one can only be declined.",
        _ => Sentence(PastText.Describe(round, refusal)),
    };
}
