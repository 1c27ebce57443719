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
    MostTagged,
    LeastTagged,
    Eligibility,
    Personal,
    Seats,
    MaxGroups,
    LeastPlaces,

    /// <summary>
    /// It goes without saying, like the size of the class, so it is eased as a cure but never named in a clash.
    /// </summary>
    MostPlaces,

    /// <summary>That everyone gets a place. Like the last, it is only ever eased.</summary>
    NoWaiting,

    Team,
    Veto,
    Away,
}
