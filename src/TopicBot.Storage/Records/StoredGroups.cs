using System.Globalization;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Storage.Records;

/// <summary>A group as one text: its topic's code, and for any but the first its number on a second line.</summary>
internal static class StoredGroups
{
    public static string Write(GroupKey group) => group.Number == 1 ? group.Topic : $"{group.Topic}\n{group.Number}";

    public static GroupKey Read(string text) =>
        text.Split('\n') is [var code, var number] ? new(code, int.Parse(number, CultureInfo.InvariantCulture)) : new(text);

    public static Dictionary<string, T> WriteKeys<T>(IEnumerable<KeyValuePair<GroupKey, T>> byGroup) =>
        byGroup.ToDictionary(each => Write(each.Key), each => each.Value);

    public static Dictionary<GroupKey, T> ReadKeys<T>(IEnumerable<KeyValuePair<string, T>> byText) =>
        byText.ToDictionary(each => Read(each.Key), each => each.Value);
}
