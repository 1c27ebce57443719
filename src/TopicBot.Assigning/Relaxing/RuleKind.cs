namespace TopicBot.Assigning.Relaxing;

/// <summary>In the order in which an instructor would rather change them.</summary>
internal enum RuleKind
{
    Gap,
    RoleSeats,
    ThemeMax,
    SupervisorMax,
    RequiredTopic,
    RequiredTheme,
    MinSeats,
    RoleMinSeats,
    Personal,
    Seats,
    MaxGroups,
    LeastPlaces,

    /// <summary>
    /// It goes without saying, like the size of the class, so it is eased as a cure but never named in a clash.
    /// </summary>
    MostPlaces,
    Team,
    Veto,
    Away,
}
