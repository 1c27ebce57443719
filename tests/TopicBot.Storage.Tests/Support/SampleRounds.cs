using NodaTime;
using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Swaps;

namespace TopicBot.Storage.Tests.Support;

internal static class SampleRounds
{
    public static readonly Instant Now = Instant.FromUtc(2027, 1, 11, 9, 0);
    public static readonly LocalDate Monday = new(2027, 2, 1);
    public static readonly UserAccount Teacher = new("teacher", "Dr. Rivera");

    /// <summary>
    /// Announced with a schedule. Student n has topic n modulo their number, and each topic has a seat to spare.
    /// </summary>
    public static Round Announced(int students, int topics)
    {
        var seats = students / topics + 2;
        Topic[] menu = [.. Enumerable.Range(0, topics).Select(n => new Topic($"T{n}", $"Topic {n}") { Seats = seats })];
        var people = Enumerable.Range(0, students)
            .Select(n => new Participant(IdOf(n), $"Student {n}") { AccountId = IdOf(n).Value, IsListed = true });
        var places = new Allocation(Enumerable.Range(0, students).Select(n => new Place(IdOf(n).Value, $"T{n % topics}")));
        var round = new Round("r", new("chat", "w", "c"), "Seminar", Teacher, Now, new(menu, [], []), "seed");
        round = round.WithPeople(people) with
        {
            Settings = new() { Swaps = SwapMode.Free },
            Plan = new(Monday, [IsoDayOfWeek.Monday]) { PerClass = 100 },
        };
        return round.After(ResultChanges.Announce(round, places, new(new(1, "basis"), true, null, false, Kept: places), Now));
    }

    /// <summary>As long as Discord's.</summary>
    public static StudentId IdOf(int student) => new($"{1_000_000_000_000_000_000 + student}");

    public static Round After(this Round round, ChangeOutcome change) =>
        RoundJournal.Record(round, (RoundChange)change, Teacher, Now);

    /// <summary>With every kind of event and notice, and no property left at its default.</summary>
    public static Round WithEverything()
    {
        Topic topic = new("A", "Äpfel \"🍎\"")
        {
            Theme = "Fruit",
            Required = true,
            Weight = 1.50m,
            Seats = 3,
            MinSeats = 2,
            SizeSource = SizeSource.Course,
            MaxGroups = 4,
            StatesMaxGroups = true,
            Supervisor = "Dr. Okoye",
            Link = "https://example.org/a",
            Description = "Two\nlines",
            Date = Monday.ToDateOnly(),
            OnlyFor = new("year 5", "year 6"),
        };
        var menu = new Menu([topic, new("B", "B") { Seats = 0 }], [new("Fruit", true, 0)], [new("Dr. Okoye", 3)]);
        var ada = new Participant(new("ada"), "Ada")
        {
            AccountId = "U1",
            Address = "ada@example.org",
            FileId = "4711",
            IsListed = true,
            HasLeft = true,
            Lists = [["A", "gone"], [], ["B"]],
            Vetoes = ["C"],
            Away = [Monday.ToDateOnly()],
            IsImported = true,
            AnsweredAfter = 4,
            PicksAsked = 2,
            Team = "owls",
            EditedBy = new("ben"),
            ExtendedUntil = Now,
            AskedToJoin = true,
            WantsDirect = true,
            DirectClosed = true,
            Tags = new("year 5"),
            OwnTags = new("backend"),
            Priority = 2,
            Waiting = new(-1) { IsLate = true, Passed = new(["B"]), Offer = new(new("A", 2), Now) },
        };
        Place place = new("ada", "A") { Role = "discussant", Group = 2 };
        var proof = new SolveProof(new(7, "basis"), true, 0.0, true, new([place]));
        var policy =
            new CoursePolicy { MaxPerTheme = 2, Objective = Objective.Firsts, Unranked = UnrankedPolicy.Next, MinPicks = 3 };
        policy = policy with { GroupSize = new(2, 3), MaxGroups = 2, TopicsEach = new(1, 2), GapDays = 7 };
        Role[] roles = [new("presenter", new(1, 1)), new("discussant", new(0, 2)) { Seats = 3, MinSeats = 1 }];
        Quota[] quotas = [new(QuotaKind.AtLeast, "backend", 1), new(QuotaKind.AtMost, "year 5", 2)];
        policy = policy.WithQuotas(quotas) with { Roles = new(roles), FirstTags = new("year 6"), Overflow = Overflow.Wait };
        var dates = new Dictionary<GroupKey, LocalDate> { [place.GroupKey] = Monday, [new("B")] = Monday.PlusDays(7) };
        var plan = new SchedulePlan(Monday, [IsoDayOfWeek.Sunday])
        {
            LastClass = Monday.PlusYears(1),
            Time = LocalTime.Midnight,
            Minutes = 45,
            PerClass = 2,
            Holidays = [Monday],
            FixedDates = new Dictionary<string, LocalDate> { ["A"] = Monday },
        };
        PersonalRule[] rules =
            [new(PersonalRuleKind.Pin, ["ada"], "A") { Role = "discussant" }, new(PersonalRuleKind.Apart, ["ada", "ben"])];
        var student = new Student("4711", "Ada", new([["A", "B"]])) { Address = "ada@example.org", Vetoes = ["C"] };
        student = student with { Tags = new("year 5"), Priority = 3 };
        var crowd = new AccountQueue([.. Enumerable.Range(0, 250).Select(n => $"U{n}")], Done: 120);
        var round = new Round("r", new("chat", "w", "c"), "Seminar", Teacher, Now, menu, "seed").WithPeople(ada);
        return round.WithResult(new(new([place])) { Proof = proof, HasSwaps = true, Dates = dates }) with
        {
            Settings = new()
            {
                Policy = policy,
                TimeZone = "Europe/Berlin",
                Ask = AskMode.Criteria,
                Criteria = [new("new", 2)],
                Vetoes = 1,
                DaysAway = 3,
                NonRankers = NonRankerPolicy.LeaveOut,
                Reminders = [Duration.FromMinutes(90)],
                AnnouncesAtDeadline = true,
                Swaps = SwapMode.Approval,
                AllowsTeams = true,
                AllowsProposals = true,
                OwnTags = new("backend", "design"),
                TrustsOwnTags = true,
                OfferTime = Duration.FromHours(5),
            },
            Opened = Now,
            Deadline = Now,
            TypedDeadline = new("tomorrow", Now),
            Withdrawn = [new("gone", "Gone")],
            MenuWarnings = ["Row 2"],
            HasRoster = true,
            Rules = rules,
            Plan = plan,
            Offers =
            [
                new("z", ada.Id, place.GroupKey, ada.Id, new("B")) { Number = 1, IsAgreed = true, ToTeammates = [new("cy")] },
                new("a", ada.Id, new("A"), null, new("B", 3)) { Number = 2, FromTeammates = [new("ben")], Accepted = [ada.Id] },
                new("r", ada.Id, new("A"), null, new("B")) { Number = 3, Role = "discussant" },
            ],
            CopiedFrom = "earlier",
            Invitations = round.Invitations.Add("i", new("i", ada.Id, new("ben"))),
            Proposals = round.Proposals.AddRange(Enum.GetValues<ProposalState>().ToDictionary(
                state => $"{state}",
                state => new TopicProposal($"{state}", ada.Id, Now, "Own", "About") { State = state, Code = "A", Note = "No" })),
            WantsConversations = true,
            Conversations = round.Conversations.AddRange(Enum.GetValues<ConversationState>().ToDictionary(
                state => $"{state}",
                state => new GroupConversation($"{state}", place.GroupKey, ["U1"]) { Id = "7", Leavers = ["2"], State = state })),
            History = [.. Events.Select(
                (each, n) => new HistoryEntry(495 + n, $"id{n}", Now, Teacher, each with { Students = [ada.Id] }))],
            UndoSteps =
            [
                new(9, 495) { Plan = new(null), HasRoster = false, Result = new(WasAnnounced: false) { Proof = new(null) } },
                new(10, 496)
                {
                    Menu = new(menu, [topic], ["Row 3"]),
                    Policy = policy,
                    Rules = rules,
                    HasRoster = true,
                    Plan = new(plan),
                    Result = new(WasAnnounced: true)
                    {
                        Removed = [place],
                        Added = [new("ada", "B")],
                        Proof = new(proof),
                        HadSwaps = true,
                        Dates = new Dictionary<GroupKey, LocalDate?> { [place.GroupKey] = Monday, [new("B")] = null },
                    },
                    People =
                    [
                        new(ada.Id, ada, ["C"]) { TeamAfter = "cats", LiftedDays = [Monday.ToDateOnly()] },
                        new(new("ben"), null, []),
                    ],
                },
            ],
            PendingMenu = new("edit", menu, ["Row 4"]) { Renames = [new("A", "C", IsSame: false), new("B", "D", IsSame: null)] },
            PendingSchedule = new("replan", plan, IsAfresh: true),
            PendingImport = new("import", [new("By rows", [student], ["Row 5"])], "Which?")
            {
                Matches = [new(Teacher, [Teacher])],
                Rules = rules,
                Quotas = quotas,
            },
            Timers = new()
            {
                Touched = Now,
                RemindedUpTo = Now,
                LastReminder = Now,
                PresentersRemindedUpTo = Now,
                TalksGivenUpTo = Monday,
                IsAutoAnnounceDue = true,
                IsClashReported = true,
                IsChannelBlocked = true,
                ExpiryWarned = Now,
            },
            Outbox = round.Outbox.AddRange(Notices.Index().ToDictionary(
                each => each.Index + 1,
                each => new OutboxMessage(each.Item, each.Item is InstructorNotice ? null : crowd)
                {
                    ToName = crowd,
                    IsPublic = true,
                })),
            Posts = round.Posts.Add("menu-000", new("key", Now, "checksum") { Id = "1", Edited = Now, IsGone = true }),
        };
    }

    public static HistoryEvent[] Events =>
    [
        new TopicsEdited(["Gone"]), new CoverageChanged(), new PolicyChanged(), new RuleAdded(PersonalRuleKind.Pin, "A"),
        new RuleRemoved(PersonalRuleKind.Together, null), new RuleEased(), new StudentsAdded(), new StudentsLeft(),
        new StudentsImported(3), new ResultAnnounced(), new ResultRepaired(), new AnnouncementRetracted(), new StudentMoved("B"),
        new TopicsSwapped(), new ScheduleSet(), new ScheduleRemoved(), new ChangeUndone(new StudentMoved("B")),
        new TalkPostponed("B"), new ExtensionGiven(), new RulesImported(2), new TeamsMade(2), new TeamSplit(),
        new ProposalAccepted("Own"), new TagsChanged(), new SeatTaken("B"),
    ];

    public static Notice[] Notices =>
    [
        new RankingReminder(Now), new PresentationReminder(Monday, Now),
        new MenuChangedNotice(["gone"], ["B"]) { HasNewDates = true },
        new ResultChangedNotice(), new SwapOfferNotice("z"), new RankingClosedNotice(), new AutoAnnounceFailedNotice(),
        new ClashNotice(), new RepairNeededNotice(), new SwapApprovalNotice("z"), new ChannelBlockedNotice(),
        new PostDeletedNotice(), new ExpiryNotice(Now), new JoinRequestNotice(), new RestrictedStudentErasedNotice(),
        new TeamInvitationNotice("i"), new ProposalAnswerNotice("p"), new ProposalWaitingNotice(),
        new ConversationRefusedNotice(), new SeatOfferNotice(),
        .. Enum.GetValues<StudentNews>().Select(news => new NewsNotice(news)),
        .. Enum.GetValues<SwapFailureKind>().Select(kind =>
            new SwapFailedNotice(new(kind) { Shortage = new(3, 2, 1, Monday, 4, Monday.PlusDays(7)) })),
        .. Enum.GetValues<ViolationKind>()
            .Select(kind => new RuleViolation(kind) { Subject = "A", Limit = 1, Actual = 2, Role = "discussant" })
            .Where(violation => !violation.IsPrivate)
            .Select(violation => new SwapFailedNotice(new(SwapFailureKind.BreaksRule) { Violation = violation })),
    ];
}
