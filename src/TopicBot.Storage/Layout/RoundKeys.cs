using System.Globalization;

namespace TopicBot.Storage.Layout;

/// <summary>Where each part of a round is stored. A key that ends in a slash is the prefix of several documents.</summary>
internal sealed class RoundKeys(string id)
{
    public const string AllRounds = "round/";

    /// <summary>How many places, or recipients of a message, share a document.</summary>
    public const int PageSize = 100;

    public string Round => AllRounds + id;

    public string Menu => $"menu/{id}";

    public string Rules => $"rules/{id}";

    public string Plan => $"plan/{id}";

    public string Proof => $"proof/{id}";

    public string PendingMenu => $"edit/{id}";

    public string PendingSchedule => $"replan/{id}";

    public string PendingImport => $"import/{id}";

    public string ImportMatches => $"matches/{id}";

    public string People => $"person/{id}/";

    public string Places => $"places/{id}/";

    public string Dates => $"dates/{id}/";

    public string Offers => $"offer/{id}/";

    public string Invitations => $"invitation/{id}/";

    public string Proposals => $"proposal/{id}/";

    public string Conversations => $"conversation/{id}/";

    public string History => $"history/{id}/";

    public string UndoSteps => $"undo/{id}/";

    public string Outbox => $"outbox/{id}/";

    public string Posts => $"post/{id}/";

    public string Recipients(int message) => $"recipients/{id}/{message}/";

    public string ToName(int message) => $"mentions/{id}/{message}/";

    /// <summary>A number as a key that sorts by it.</summary>
    public static string Numbered(int number) => number.ToString("D6", CultureInfo.InvariantCulture);
}
