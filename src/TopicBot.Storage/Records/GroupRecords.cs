using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Storage.Records;

internal sealed record InvitationRecord(string Id, string From, string To)
{
    public static InvitationRecord Of(TeamInvitation invitation) =>
        new(invitation.Id, invitation.From.Value, invitation.To.Value);

    public TeamInvitation ToInvitation() => new(Id, new(From), new(To));
}

internal sealed record ProposalRecord(
    string Id, string By, Instant At, string Title, string? Description, string State, string? Code, string? Note)
{
    public static ProposalRecord From(TopicProposal proposal) => new(
        proposal.Id,
        proposal.By.Value,
        proposal.At,
        proposal.Title,
        proposal.Description,
        StoredNames.ProposalStates.NameOf(proposal.State),
        proposal.Code,
        proposal.Note);

    public TopicProposal ToProposal() =>
        new(Id, new(By), At, Title, Description) { State = StoredNames.ProposalStates.ValueOf(State), Code = Code, Note = Note };
}

internal sealed record ConversationRecord(
    string Key, string Group, IReadOnlyList<string> Members, string? Id, IReadOnlyList<string> Leavers, string State)
{
    public static ConversationRecord From(GroupConversation conversation) => new(
        conversation.Key,
        StoredGroups.Write(conversation.Group),
        conversation.Members,
        conversation.Id,
        conversation.Leavers,
        StoredNames.ConversationStates.NameOf(conversation.State));

    public GroupConversation ToConversation() => new(Key, StoredGroups.Read(Group), Members)
    {
        Id = Id,
        Leavers = Leavers,
        State = StoredNames.ConversationStates.ValueOf(State),
    };
}
