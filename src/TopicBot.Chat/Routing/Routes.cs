namespace TopicBot.Chat.Routing;

/// <summary>
/// Every route. Features lead to each other only through these. A name lives on in posted buttons, so it never changes.
/// </summary>
internal static class Routes
{
    public static readonly RouteName Help = new("help");
    public static readonly RouteName Status = new("status");
    public static readonly RouteName More = new("go");
    public static readonly RouteName Repost = new("repost");

    public static readonly RouteName New = new("new");
    public static readonly RouteName Draft = new("draft");
    public static readonly RouteName List = new("list");
    public static readonly RouteName Lot = new("lot");
    public static readonly RouteName Open = new("open");
    public static readonly RouteName Close = new("close");

    public static readonly RouteName Kind = new("kind");
    public static readonly RouteName KindSingle = new("kind-single");
    public static readonly RouteName KindGroups = new("kind-groups");
    public static readonly RouteName KindSeveral = new("kind-several");
    public static readonly RouteName KindRoles = new("kind-roles");
    public static readonly RouteName KindWorkshops = new("kind-workshops");
    public static readonly RouteName SomeTakeTwo = new("kind-some-two");
    public static readonly RouteName SettleSizes = new("sizes");
    public static readonly RouteName DropOwnSizes = new("sizes-drop");

    public static readonly RouteName CarryOver = new("carry");
    public static readonly RouteName CarryClass = new("carry-class");
    public static readonly RouteName ForbidRepeats = new("carry-forbid");
    public static readonly RouteName CarryPriority = new("carry-priority");

    public static readonly RouteName Edit = new("edit");
    public static readonly RouteName EditReview = new("edit-review");
    public static readonly RouteName EditRename = new("edit-rename");
    public static readonly RouteName EditConfirm = new("edit-confirm");
    public static readonly RouteName EditCancel = new("edit-cancel");

    public static readonly RouteName Coverage = new("cover");
    public static readonly RouteName Require = new("require");
    public static readonly RouteName Release = new("release");

    public static readonly RouteName Settings = new("set");
    public static readonly RouteName Setting = new("setting");

    public static readonly RouteName Rank = new("rank");
    public static readonly RouteName Pick = new("pick");
    public static readonly RouteName Unpick = new("unpick");
    public static readonly RouteName ClearPicks = new("clear");
    public static readonly RouteName FindTopic = new("find");
    public static readonly RouteName MovePick = new("move");
    public static readonly RouteName TypeRanking = new("type");
    public static readonly RouteName DaysAway = new("away");
    public static readonly RouteName MarkAway = new("away-mark");
    public static readonly RouteName UnmarkAway = new("away-unmark");
    public static readonly RouteName MyTags = new("my-tags");
    public static readonly RouteName TickTag = new("tag-tick");
    public static readonly RouteName UntickTag = new("tag-untick");
    public static readonly RouteName Join = new("join");
    public static readonly RouteName Withdraw = new("withdraw");
    public static readonly RouteName AskToJoin = new("ask-to-join");

    public static readonly RouteName Team = new("team");
    public static readonly RouteName TeamInvite = new("team-invite");
    public static readonly RouteName TeamAccept = new("team-accept");
    public static readonly RouteName TeamCallOff = new("team-decline");
    public static readonly RouteName TeamLeave = new("team-leave");

    public static readonly RouteName Teams = new("teams");
    public static readonly RouteName TeamMake = new("team-make");
    public static readonly RouteName TeamSplit = new("team-split");
    public static readonly RouteName TeamImport = new("team-import");

    public static readonly RouteName Propose = new("propose");
    public static readonly RouteName Proposals = new("proposals");
    public static readonly RouteName ProposalAccept = new("proposal-accept");
    public static readonly RouteName ProposalReserve = new("proposal-reserve");
    public static readonly RouteName ProposalDecline = new("proposal-decline");

    public static readonly RouteName Conversations = new("conversations");

    public static readonly RouteName Remind = new("remind");
    public static readonly RouteName RemindMe = new("remind-me");

    public static readonly RouteName Roster = new("roster");
    public static readonly RouteName RosterAdd = new("roster-add");
    public static readonly RouteName RosterRemove = new("roster-remove");
    public static readonly RouteName RosterLift = new("roster-lift");
    public static readonly RouteName Admit = new("admit");
    public static readonly RouteName Student = new("student");
    public static readonly RouteName Extend = new("extend");

    public static readonly RouteName Staff = new("staff");
    public static readonly RouteName StaffAdd = new("staff-add");

    public static readonly RouteName Rules = new("rule");
    public static readonly RouteName RuleAdd = new("rule-add");
    public static readonly RouteName RuleRemove = new("rule-remove");
    public static readonly RouteName QuotaAdd = new("quota-add");

    public static readonly RouteName Tags = new("tags");
    public static readonly RouteName TagsChange = new("tags-change");
    public static readonly RouteName TagsFromUserGroup = new("tags-user-group");
    public static readonly RouteName TagsAsk = new("tags-ask");
    public static readonly RouteName TagsFirst = new("tags-first");
    public static readonly RouteName ClearPriorities = new("priority-clear");

    public static readonly RouteName Import = new("import");
    public static readonly RouteName ImportColumns = new("import-columns");
    public static readonly RouteName ImportReview = new("import-review");
    public static readonly RouteName ImportChooseReading = new("import-reading");
    public static readonly RouteName ImportIdentify = new("import-identify");
    public static readonly RouteName ImportSkip = new("import-skip");
    public static readonly RouteName ImportConfirm = new("import-confirm");
    public static readonly RouteName ImportCancel = new("import-cancel");

    public static readonly RouteName Solve = new("solve");
    public static readonly RouteName StopSolve = new("solve-stop");
    public static readonly RouteName TakeBestSoFar = new("solve-take");
    public static readonly RouteName SolveAgain = new("solve-again");
    public static readonly RouteName Announce = new("announce");
    public static readonly RouteName UseObjective = new("objective");
    public static readonly RouteName Cure = new("cure");
    public static readonly RouteName Mine = new("mine");

    public static readonly RouteName MyCalendar = new("my-calendar");
    public static readonly RouteName SeatAccept = new("seat-accept");
    public static readonly RouteName SeatDecline = new("seat-decline");
    public static readonly RouteName Swap = new("swap");
    public static readonly RouteName Trade = new("trade");
    public static readonly RouteName TradePlaces = new("trade-places");
    public static readonly RouteName SwapMove = new("swap-move");
    public static readonly RouteName SwapAccept = new("swap-accept");
    public static readonly RouteName SwapDecline = new("swap-decline");
    public static readonly RouteName SwapApprove = new("swap-approve");
    public static readonly RouteName SwapRefuse = new("swap-refuse");

    public static readonly RouteName Schedule = new("schedule");
    public static readonly RouteName ChangeSchedule = new("plan");
    public static readonly RouteName CloseGaps = new("plan-afresh");
    public static readonly RouteName ScheduleReview = new("plan-review");
    public static readonly RouteName ScheduleConfirm = new("plan-confirm");
    public static readonly RouteName ScheduleCancel = new("plan-cancel");
    public static readonly RouteName Postpone = new("postpone");
    public static readonly RouteName RemoveSchedule = new("unplan");

    public static readonly RouteName History = new("history");
    public static readonly RouteName Undo = new("undo");
    public static readonly RouteName Retract = new("retract");
    public static readonly RouteName Export = new("export");

    public static readonly RouteName Forget = new("forget");
    public static readonly RouteName Delete = new("delete");
    public static readonly RouteName KeepLonger = new("keep");

    public static readonly RouteName FixForm = new("fix");
    public static readonly RouteName ChooseMeaning = new("mean");
}
