using TopicBot.Assigning.Courses;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Panels.Problems;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Editing;

/// <summary>What a round's pending menu would change.</summary>
internal sealed class EditPreview
{
    private readonly Round round;
    private readonly PendingMenu edited;
    private readonly IReadOnlyList<Topic> removed;
    private readonly int losers;
    private readonly FeasibilityReport report;

    public EditPreview(Round round, CancellationToken cancellation)
    {
        this.round = round;
        edited = round.PendingMenu!;
        Change = (RoundChange)MenuChanges.Confirm(round);
        removed = round.Menu.TopicsNotIn(edited.Menu);
        var codes = removed.Select(topic => topic.Code).ToHashSet();
        losers = round.Students().Count(person => round.HasStakeIn(person, codes));
        report = FeasibilityReport.Of(Change.Round, cancellation);
    }

    public RoundChange Change { get; }

    /// <summary>Changes with anything that the preview shows, besides the edit itself.</summary>
    private string Token => ShortHash.OfJson(new { round.Menu, losers, clashes = report.Clash is not null });

    public bool IsWhatWasSeen(string token)
    {
        if (token.Length > 0)
        {
            return token == Token;
        }

        // A button of release 1.0.0 has no token. It is safe unless the menu was ever changed in another way than by an edit.
        return !round.History.Any(entry => entry.Event is CoverageChanged or RuleEased or ChangeUndone);
    }

    public Screen ToScreen()
    {
        var changed = edited.Menu.Topics.Where(topic => round.Menu.Find(topic.Code) is { } old && old != topic);
        ScreenBlock[] changes =
        [
            .. Listed(EditText.TakenOff, removed.Titles()),
            .. Listed(EditText.New, edited.Menu.TopicsNotIn(round.Menu).Select(TopicLines.MenuLine)),
            .. Listed(EditText.Changed, changed.Select(topic => EditText.Becomes(round.TitleOf(topic.Code), topic))),
        ];
        return new(
        [
            new Heading(EditText.Heading(round)),
            new Paragraph(EditText.NewSize(edited.Menu)),
            .. If(losers > 0, new Paragraph(EditText.StudentsLose(losers))),
            .. ProblemPanel.OfRules(Change.Round, report).Blocks,
            .. Listed(CommonText.PleaseCheck, edited.Warnings.Select(Sentence)),
            .. Listed(EditText.NoLongerRequired, NoLongerRequired()),
            .. Listed(EditText.OtherLimits, OtherLimits()),
            .. changes,
            .. If(changes.Length == 0, new Paragraph(EditText.NoChanges)),
        ])
        {
            Self = Routes.EditReview.For(round, edited.Id),
            Buttons =
            [
                Routes.EditConfirm.Button(EditText.Save, round, edited.Id, Token).Primary(),
                Routes.EditCancel.Button(CommonText.Cancel, round, edited.Id),
            ],
        };
    }

    private IEnumerable<RichText> NoLongerRequired()
    {
        var topics = round.Menu.Topics.Where(old => old.Required && edited.Menu.Find(old.Code) is { Required: false });
        var themes = KeptThemes().Where(theme => theme.Old.Required && !theme.New.Required);
        return [.. topics.Titles(), .. themes.Select(theme => EditText.Theme(theme.New))];
    }

    private IEnumerable<RichText> OtherLimits()
    {
        var themes = KeptThemes().Where(theme => theme.Old.Max != theme.New.Max);
        var supervisors = round.Menu.Supervisors
            .Join(edited.Menu.Supervisors, old => old.Name, now => now.Name, (old, now) => (Old: old, New: now))
            .Where(supervisor => supervisor.Old.Max != supervisor.New.Max);
        return [.. themes.Select(each => EditText.Limit(each.New)), .. supervisors.Select(each => EditText.Limit(each.New))];
    }

    private IEnumerable<(Theme Old, Theme New)> KeptThemes() =>
        round.Menu.Themes.Join(edited.Menu.Themes, old => old.Name, now => now.Name, (old, now) => (old, now));
}
