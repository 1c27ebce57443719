using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace TopicBot.Commands;

/// <summary>Flags whose value is null when they are not given, and whose refusals say what to write.</summary>
internal static class Flag
{
    public static Option<string> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<string[]> Repeated(string name, string value, string description) =>
        new(name) { HelpName = value, Description = $"{description}; may be repeated" };

    public static Option<int?> Number(string name, string description, int least, int most = 1_000_000) => new(name)
    {
        HelpName = "N",
        Description = description,
        CustomParser = given =>
            int.TryParse(given.Tokens[0].Value, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
                ? number
                : Refuse<int>(given, name, $"a whole number from {least} to {most}"),
    };

    public static Option<T?> Word<T>(string name, string description)
        where T : struct, Enum
    {
        var words = Enum.GetValues<T>().ToDictionary(Spell, StringComparer.OrdinalIgnoreCase);
        return new(name)
        {
            HelpName = string.Join('|', words.Keys),
            Description = description,
            CustomParser = given => words.TryGetValue(given.Tokens[0].Value, out var value)
                ? value
                : Refuse<T>(given, name, $"one of {string.Join(", ", words.Keys)}"),
        };
    }

    public static void AddAll(this Command command, params IEnumerable<Option> options)
    {
        foreach (var option in options)
        {
            command.Options.Add(option);
        }
    }

    public static string Spell<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    private static T? Refuse<T>(ArgumentResult given, string name, string wanted)
        where T : struct
    {
        given.AddError($"{name} is \"{given.Tokens[0].Value}\". Write {wanted}.");
        return null;
    }
}
