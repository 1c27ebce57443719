using System.Text;
using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Uploads;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Files;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Features.Editing;

/// <summary>Changes the topics, after a preview. A route's arguments are the edit's id, then the preview's token.</summary>
internal static class EditHandlers
{
    public static CommandDefinition EditCommand { get; } = new(EditText.Help);

    public static async Task<ChatReply> EditAsync(RequestContext context)
    {
        var round = context.Round;
        var route = Routes.Edit.For(round);
        if (!context.IsSubmission)
        {
            return new Form(CommonText.EditTopics, route, [TopicsUpload.FieldFor(round.Menu), UploadReader.File])
            {
                Submit = CommonText.Preview,
            };
        }

        if (TopicsUpload.IsEmpty(context))
        {
            return Unchanged(round);
        }

        var topics = await TopicsUpload.ReadAsync(context, round);
        if (topics is not ParseSuccess<Course> read)
        {
            return TopicsUpload.Reject(context, route, topics);
        }

        var edited = new PendingMenu(context.Services.Random.NewId(), read.Value.Menu, read.Warnings)
        {
            Renames = RenameFinder.Find(round, read.Value.Menu),
        };
        return await context.DecideAsync(current => new SaveReply(MenuChanges.Propose(current.Round, edited), Review));
    }

    public static ChatReply Confirm(RequestContext context)
    {
        var round = context.Round;
        if (!IsPending(context))
        {
            return CommonScreens.Stale;
        }

        var preview = new EditPreview(round, context.Now, context.Cancellation);
        if (!preview.IsWhatWasSeen(context.Argument(1)))
        {
            return preview.ToScreen().After(EditText.ChangedSincePreview);
        }

        return new SaveReply(preview.Change, RedirectReply.ToStatus(round, EditText.Saved));
    }

    /// <summary>After the edit's id come the answer and the rename's number, which a picker sends instead.</summary>
    public static ChatReply SettleRename(RequestContext context)
    {
        if (!IsPending(context))
        {
            return CommonScreens.Stale;
        }

        var which = context.Values.Count > 0 ? context.Value : context.Argument(2);
        var answered = RenamePanel.Answered(context.Round.PendingMenu!, context.Argument(1), which);
        return new SaveReply(MenuChanges.Propose(context.Round, answered), Review);
    }

    public static ChatReply ReviewAgain(RequestContext context) => IsPending(context) ? Review(context) : CommonScreens.Stale;

    public static ChatReply Cancel(RequestContext context)
    {
        var status = RedirectReply.ToStatus(context.Round);
        return IsPending(context) ? new SaveReply(MenuChanges.Cancel(context.Round), status) : status;
    }

    private static bool IsPending(RequestContext context) => context.Round.PendingMenu?.Id == context.Argument(0);

    private static Screen Review(RequestContext context) =>
        new EditPreview(context.Round, context.Now, context.Cancellation).ToScreen();

    private static Screen Unchanged(Round round) => new(new Paragraph(EditText.NothingSent))
    {
        Buttons = [Routes.Edit.Button(CommonText.EditTopics, round), CommonButtons.Status(round)],
        Files = [new("topics.txt", "text/plain", Encoding.UTF8.GetBytes(MenuText.Write(round.Menu)))],
    };
}
