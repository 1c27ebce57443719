using System.Collections;
using System.Globalization;
using NodaTime;

namespace TopicBot.Testing;

/// <summary>Everything that an object's public properties lead to, as text. A property added later is in it by itself.</summary>
public static class ObjectDump
{
    public static string Of(object? value) => value switch
    {
        null => "null",
        string text => $"\"{text}\"",
        IDictionary entries => Join("{", "}", entries.Keys.Cast<object>().Select(key => $"{key}: {Of(entries[key])}").Order()),
        IEnumerable items => Join("[", "]", items.Cast<object>().Select(Of)),
        _ when IsLeaf(value.GetType()) => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        _ => Join($"{value.GetType().Name}(", ")", value.GetType().GetProperties()
            .Where(property => property.GetMethod is { IsStatic: false })
            .Select(property => $"{property.Name}: {Of(property.GetValue(value))}")),
    };

    private static bool IsLeaf(Type type) =>
        type.IsPrimitive || type.IsEnum || type == typeof(decimal) || type.Assembly == typeof(Instant).Assembly;

    private static string Join(string open, string close, IEnumerable<string> parts) => open + string.Join(", ", parts) + close;
}
