namespace TopicBot.Files.Topics;

/// <summary>What a column of a topics table holds.</summary>
internal enum TopicColumn
{
    Code,
    Title,
    Theme,
    Required,
    Weight,
    Seats,
    MinSeats,
    MaxGroups,
    ThemeRequired,
    ThemeMax,
    Supervisor,
    SupervisorMax,
    OnlyFor,
    Date,
    Link,
    Description,

    /// <summary>Moodle's mark for a choice that is on offer.</summary>
    Active,
}
