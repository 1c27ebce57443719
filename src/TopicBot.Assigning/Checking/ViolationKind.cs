namespace TopicBot.Assigning.Checking;

public enum ViolationKind
{
    /// <summary><c>Actual</c> students have no topic that is on the menu.</summary>
    NoPlace,

    /// <summary><c>Actual</c> students have more than one place.</summary>
    SeveralPlaces,

    /// <summary>Nobody has the required topic <c>Subject</c>.</summary>
    RequiredTopic,

    /// <summary>Somebody has the topic <c>Subject</c>, which has no seats.</summary>
    NoSeats,

    /// <summary>A group of the topic <c>Subject</c> has <c>Actual</c> students on <c>Limit</c> seats.</summary>
    Seats,

    /// <summary>A group of the topic <c>Subject</c> has <c>Actual</c> students and needs <c>Limit</c>.</summary>
    MinSeats,

    /// <summary>The topic <c>Subject</c> has <c>Actual</c> groups and takes <c>Limit</c>.</summary>
    MaxGroups,

    /// <summary>Nobody has a topic of the required theme <c>Subject</c>.</summary>
    RequiredTheme,

    /// <summary>The theme <c>Subject</c> runs <c>Actual</c> topics and allows <c>Limit</c>.</summary>
    ThemeMax,

    /// <summary>The supervisor <c>Subject</c> has <c>Actual</c> students and takes <c>Limit</c>.</summary>
    SupervisorMax,

    /// <summary><c>Students</c> must get the topic <c>Subject</c>.</summary>
    Pin,

    /// <summary><c>Students</c> must not get the topic <c>Subject</c>.</summary>
    Forbid,

    /// <summary><c>Students</c> must be in the same group.</summary>
    Together,

    /// <summary><c>Students</c> are a team, and are not in the same group.</summary>
    Team,

    /// <summary><c>Students</c> must get different topics.</summary>
    Apart,

    /// <summary>The one in <c>Students</c> has the topic <c>Subject</c>, and vetoed it.</summary>
    Veto,

    /// <summary>The one in <c>Students</c> has <c>Actual</c> places, in <c>Role</c> or in all, and needs <c>Limit</c>.</summary>
    TooFewPlaces,

    /// <summary>The same, where <c>Limit</c> is the most that they may have.</summary>
    TooManyPlaces,

    /// <summary>The one in <c>Students</c> has more than one place on the topic <c>Subject</c>.</summary>
    SameTopicTwice,

    /// <summary>The one in <c>Students</c> has the topic <c>Subject</c>, and is away on its day.</summary>
    Away,

    /// <summary>The one in <c>Students</c> has the topic <c>Subject</c> fewer than <c>Limit</c> days after another.</summary>
    Gap,

    /// <summary><c>Actual</c> places are in <c>Role</c>, which the course does not have.</summary>
    UnknownRole,

    /// <summary>The topic <c>Subject</c> has <c>Actual</c> students in <c>Role</c>, and nobody in the first.</summary>
    RoleOnIdleTopic,

    /// <summary>The topic <c>Subject</c> has <c>Actual</c> students in <c>Role</c>, on <c>Limit</c> seats.</summary>
    RoleSeats,

    /// <summary>The topic <c>Subject</c> has <c>Actual</c> students in <c>Role</c>, and needs <c>Limit</c>.</summary>
    RoleMinSeats,

    /// <summary>The one in <c>Students</c> has the topic <c>Subject</c>, and none of the tags that it is for.</summary>
    NotEligible,

    /// <summary>A group of the topic <c>Subject</c> has <c>Actual</c> students with <c>Tag</c>, and needs <c>Limit</c>.</summary>
    TooFewTagged,

    /// <summary>The same, where <c>Limit</c> is the most that it may have.</summary>
    TooManyTagged,
}
