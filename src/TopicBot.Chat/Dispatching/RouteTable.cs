using System.Collections.Frozen;
using TopicBot.Chat.Features.Browsing;
using TopicBot.Chat.Features.CarryOver;
using TopicBot.Chat.Features.Conversations;
using TopicBot.Chat.Features.Coverage;
using TopicBot.Chat.Features.Drafts;
using TopicBot.Chat.Features.Editing;
using TopicBot.Chat.Features.Exporting;
using TopicBot.Chat.Features.Help;
using TopicBot.Chat.Features.History;
using TopicBot.Chat.Features.Importing;
using TopicBot.Chat.Features.Kinds;
using TopicBot.Chat.Features.Lot;
using TopicBot.Chat.Features.Opening;
using TopicBot.Chat.Features.Privacy;
using TopicBot.Chat.Features.Proposals;
using TopicBot.Chat.Features.Rankings;
using TopicBot.Chat.Features.Reminders;
using TopicBot.Chat.Features.Results;
using TopicBot.Chat.Features.Retrying;
using TopicBot.Chat.Features.Roster;
using TopicBot.Chat.Features.Rules;
using TopicBot.Chat.Features.Scheduling;
using TopicBot.Chat.Features.SeatOffers;
using TopicBot.Chat.Features.Settings;
using TopicBot.Chat.Features.Solving;
using TopicBot.Chat.Features.Staff;
using TopicBot.Chat.Features.Status;
using TopicBot.Chat.Features.Students;
using TopicBot.Chat.Features.Swapping;
using TopicBot.Chat.Features.Tagging;
using TopicBot.Chat.Features.TeamAdmin;
using TopicBot.Chat.Features.Teams;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Routing;
using TopicBot.Rounds.Queries;
using static TopicBot.Chat.Handling.RouteAccess;

namespace TopicBot.Chat.Dispatching;

/// <summary>Every route, who may take it, and what answers it.</summary>
internal static class RouteTable
{
    /// <summary>The routes that can be typed, in the order that help lists them.</summary>
    public static IReadOnlyList<RouteEntry> Commands { get; } =
    [
        new(Routes.Rank, Anyone, RankingHandlers.Rank) { Command = RankingHandlers.RankCommand },
        new(Routes.Mine, Anyone, MyResultHandlers.ShowAsync) { Command = MyResultHandlers.MineCommand },
        new(Routes.List, Anyone, BrowseHandlers.List) { Command = BrowseHandlers.ListCommand },
        new(Routes.Team, Anyone, TeamHandlers.Team) { Command = TeamHandlers.TeamCommand },
        new(Routes.Propose, Anyone, ProposeHandlers.Propose) { Command = ProposeHandlers.ProposeCommand },
        new(Routes.Swap, Anyone, SwapHandlers.Swap) { Command = SwapHandlers.SwapCommand },
        new(Routes.Forget, Anyone, ForgetHandlers.ForgetAsync) { Command = ForgetHandlers.ForgetCommand, NeedsRound = false },
        new(Routes.Help, Anyone, HelpHandlers.ShowAsync) { Command = HelpHandlers.HelpCommand, NeedsRound = false },
        new(Routes.New, Instructor, DraftHandlers.NewAsync) { Command = DraftHandlers.NewCommand, NeedsRound = false },
        new(Routes.Edit, Instructor, EditHandlers.EditAsync) { Command = EditHandlers.EditCommand },
        new(Routes.Settings, Instructor, SetHandlers.Set) { Command = SetHandlers.SetCommand },
        new(Routes.Open, Instructor, OpeningHandlers.OpenAsync) { Command = OpeningHandlers.OpenCommand },
        new(Routes.Status, Instructor, StatusHandlers.Show) { Command = StatusHandlers.StatusCommand },
        new(Routes.Roster, Instructor, RosterHandlers.RosterAsync) { Command = RosterHandlers.RosterCommand },
        new(Routes.Staff, Instructor, StaffHandlers.StaffAsync) { Command = StaffHandlers.StaffCommand, NeedsRound = false },
        new(Routes.Remind, Instructor, ReminderHandlers.RemindNow) { Command = ReminderHandlers.RemindCommand },
        new(Routes.Close, Instructor, OpeningHandlers.Close) { Command = OpeningHandlers.CloseCommand },
        new(Routes.Solve, Instructor, SolveHandlers.SolveAsync) { Command = SolveHandlers.SolveCommand },
        new(Routes.Rules, Instructor, RuleHandlers.Rule) { Command = RuleHandlers.RuleCommand },
        new(Routes.Import, Instructor, ImportHandlers.ImportAsync) { Command = ImportHandlers.ImportCommand },
        new(Routes.Schedule, Instructor, SchedulingHandlers.Schedule) { Command = SchedulingHandlers.ScheduleCommand },
        new(Routes.Export, Instructor, ExportHandlers.Export) { Command = ExportHandlers.ExportCommand },
        new(Routes.History, Instructor, HistoryHandlers.Show) { Command = HistoryHandlers.HistoryCommand },
        new(Routes.Delete, Instructor, RetentionHandlers.Delete) { Command = RetentionHandlers.DeleteCommand },
    ];

    /// <summary>The routes that only a button, a picker or a form takes.</summary>
    private static IReadOnlyList<RouteEntry> Controls { get; } =
    [
        new(Routes.Pick, Anyone, RankingHandlers.Pick),
        new(Routes.Unpick, Anyone, RankingHandlers.Unpick),
        new(Routes.ClearPicks, Anyone, RankingHandlers.Clear),
        new(Routes.FindTopic, Anyone, RankingHandlers.Find),
        new(Routes.TypeRanking, Anyone, RankingHandlers.Type),
        new(Routes.MovePick, Anyone, ReorderHandlers.Move),
        new(Routes.DaysAway, Anyone, AwayHandlers.Show),
        new(Routes.MarkAway, Anyone, AwayHandlers.Mark),
        new(Routes.UnmarkAway, Anyone, AwayHandlers.Unmark),
        new(Routes.MyTags, Anyone, OwnTagHandlers.Show),
        new(Routes.TickTag, Anyone, OwnTagHandlers.Tick),
        new(Routes.UntickTag, Anyone, OwnTagHandlers.Untick),
        new(Routes.SeatAccept, Anyone, SeatOfferHandlers.Accept),
        new(Routes.SeatDecline, Anyone, SeatOfferHandlers.Decline),
        new(Routes.MyCalendar, Anyone, MyResultHandlers.Calendar),
        new(Routes.RemindMe, Anyone, ReminderHandlers.RemindMe),
        new(Routes.Lot, Anyone, LotHandlers.Show),
        new(Routes.AskToJoin, Anyone, JoiningHandlers.Ask),
        new(Routes.TeamInvite, Anyone, TeamHandlers.InviteByForm),
        new(Routes.TeamAccept, Anyone, TeamHandlers.Accept),
        new(Routes.TeamCallOff, Anyone, TeamHandlers.CallOff),
        new(Routes.TeamLeave, Anyone, TeamHandlers.Leave),
        new(Routes.Trade, Anyone, SwapHandlers.AskWithWhom),
        new(Routes.TradePlaces, Anyone, SwapHandlers.TradePicked),
        new(Routes.SwapMove, Anyone, SwapHandlers.MoveToPicked),
        new(Routes.SwapAccept, Anyone, SwapHandlers.Accept),
        new(Routes.SwapDecline, Anyone, SwapHandlers.Decline),
        new(Routes.FixForm, Anyone, RetryHandlers.FixAsync) { NeedsRound = false },
        new(Routes.ChooseMeaning, Anyone, RetryHandlers.ChooseMeaningAsync) { NeedsRound = false },

        new(Routes.Draft, Instructor, DraftHandlers.Show),
        new(Routes.Kind, Instructor, KindHandlers.Show),
        new(Routes.KindSingle, Instructor, KindHandlers.OneTopicEach),
        new(Routes.KindGroups, Instructor, KindHandlers.Groups),
        new(Routes.KindSeveral, Instructor, KindHandlers.SeveralTopicsEach),
        new(Routes.KindRoles, Instructor, KindHandlers.Roles),
        new(Routes.KindWorkshops, Instructor, KindHandlers.Workshops),
        new(Routes.SomeTakeTwo, Instructor, KindHandlers.SomeTakeTwo),
        new(Routes.SettleSizes, Instructor, KindHandlers.SettleSizes),
        new(Routes.DropOwnSizes, Instructor, KindHandlers.DropOwnSizes),
        new(Routes.CarryOver, Instructor, CarryOverHandlers.ShowAsync),
        new(Routes.CarryClass, Instructor, CarryOverHandlers.BringClassAsync),
        new(Routes.ForbidRepeats, Instructor, CarryOverHandlers.ForbidRepeatsAsync),
        new(Routes.CarryPriority, Instructor, CarryOverHandlers.GivePriorityAsync),
        new(Routes.Tags, Instructor, TagHandlers.Show),
        new(Routes.TagsChange, Instructor, TagHandlers.ChangeAsync),
        new(Routes.TagsFromUserGroup, Instructor, TagHandlers.FromUserGroupAsync),
        new(Routes.TagsAsk, Instructor, TagHandlers.AskStudents),
        new(Routes.TagsFirst, Instructor, TagHandlers.SayWhoGoesFirst),
        new(Routes.ClearPriorities, Instructor, TagHandlers.ClearPriorities),
        new(Routes.Teams, Instructor, TeamAdminHandlers.Show),
        new(Routes.TeamMake, Instructor, TeamAdminHandlers.Make),
        new(Routes.TeamSplit, Instructor, TeamAdminHandlers.Split),
        new(Routes.TeamImport, Instructor, TeamAdminHandlers.ImportAsync),
        new(Routes.Proposals, Instructor, ProposalReviewHandlers.Show),
        new(Routes.ProposalAccept, Instructor, ProposalReviewHandlers.Accept),
        new(Routes.ProposalReserve, Instructor, ProposalReviewHandlers.Reserve),
        new(Routes.ProposalDecline, Instructor, ProposalReviewHandlers.Decline),
        new(Routes.Conversations, Instructor, ConversationHandlers.Request),
        new(Routes.More, Instructor, StatusHandlers.More),
        new(Routes.Repost, Instructor, StatusHandlers.Repost),
        new(Routes.EditReview, Instructor, EditHandlers.ReviewAgain),
        new(Routes.EditRename, Instructor, EditHandlers.SettleRename),
        new(Routes.EditConfirm, Instructor, EditHandlers.Confirm),
        new(Routes.EditCancel, Instructor, EditHandlers.Cancel),
        new(Routes.Coverage, Instructor, CoverageHandlers.Show),
        new(Routes.Require, Instructor, CoverageHandlers.Require),
        new(Routes.Release, Instructor, CoverageHandlers.Release),
        new(Routes.Setting, Instructor, SetHandlers.SetOne),
        new(Routes.Join, Instructor, RankingHandlers.Join),
        new(Routes.Withdraw, Instructor, JoiningHandlers.Withdraw),
        new(Routes.RosterAdd, Instructor, RosterHandlers.AddByFormAsync),
        new(Routes.RosterRemove, Instructor, RosterHandlers.RemoveByForm),
        new(Routes.RosterLift, Instructor, RosterHandlers.Lift),
        new(Routes.Admit, Instructor, JoiningHandlers.Admit),
        new(Routes.Student, Instructor, OneStudentHandlers.Show),
        new(Routes.Extend, Instructor, OneStudentHandlers.Extend),
        new(Routes.StaffAdd, Instructor, StaffHandlers.AskWhomToAdd) { NeedsRound = false },
        new(Routes.RuleAdd, Instructor, RuleHandlers.AddByForm),
        new(Routes.RuleRemove, Instructor, RuleHandlers.Remove),
        new(Routes.QuotaAdd, Instructor, RuleHandlers.AddQuotaByForm),
        new(Routes.ImportColumns, Instructor, ImportHandlers.ImportColumnsAsync),
        new(Routes.ImportReview, Instructor, ImportHandlers.ReviewAsync),
        new(Routes.ImportChooseReading, Instructor, ImportHandlers.ChooseReading),
        new(Routes.ImportIdentify, Instructor, ImportHandlers.Identify),
        new(Routes.ImportSkip, Instructor, ImportHandlers.SkipRest),
        new(Routes.ImportConfirm, Instructor, ImportHandlers.Confirm),
        new(Routes.ImportCancel, Instructor, ImportHandlers.Cancel),
        new(Routes.StopSolve, Instructor, SolveHandlers.Stop),
        new(Routes.TakeBestSoFar, Instructor, SolveHandlers.TakeBestSoFar),
        new(Routes.SolveAgain, Instructor, SolveHandlers.SolveAgain),
        new(Routes.Announce, Instructor, SolveHandlers.AnnounceAsync),
        new(Routes.UseObjective, Instructor, SolveHandlers.UseObjective),
        new(Routes.Cure, Instructor, CureHandlers.CureAsync),
        new(Routes.SwapApprove, Instructor, SwapHandlers.Approve),
        new(Routes.SwapRefuse, Instructor, SwapHandlers.Refuse),
        new(Routes.ChangeSchedule, Instructor, SchedulingHandlers.Change),
        new(Routes.CloseGaps, Instructor, SchedulingHandlers.CloseGaps),
        new(Routes.ScheduleReview, Instructor, SchedulingHandlers.Review),
        new(Routes.ScheduleConfirm, Instructor, SchedulingHandlers.Confirm),
        new(Routes.ScheduleCancel, Instructor, SchedulingHandlers.Cancel),
        new(Routes.Postpone, Instructor, SchedulingHandlers.Postpone),
        new(Routes.RemoveSchedule, Instructor, SchedulingHandlers.Remove),
        new(Routes.Undo, Instructor, HistoryHandlers.Undo),
        new(Routes.Retract, Instructor, HistoryHandlers.Retract),
        new(Routes.KeepLonger, Instructor, RetentionHandlers.KeepLonger),
    ];

    public static FrozenDictionary<string, RouteEntry> ByName { get; } =
        Commands.Concat(Controls).ToDictionary(entry => entry.Name).ToFrozenDictionary();

    public static RouteEntry? FindCommand(string name) =>
        Commands.FirstOrDefault(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
