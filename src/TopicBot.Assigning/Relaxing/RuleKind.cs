namespace TopicBot.Assigning.Relaxing;

/// <summary>In the order in which an instructor would rather change them.</summary>
internal enum RuleKind
{
    ThemeMax,
    SupervisorMax,
    RequiredTopic,
    RequiredTheme,
    MinSeats,
    Personal,
    Seats,
    MaxGroups,
    Team,
    Veto,
}
