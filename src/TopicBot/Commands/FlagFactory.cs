using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using TopicBot.Parsing.Outcomes;
using TopicBot.Terminal;

namespace TopicBot.Commands;

/// <summary>Makes flags whose value is null when they are not given, and whose refusals say what to write.</summary>
internal static class FlagFactory
{
    public static Option<string> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<string[]> Repeated(string name, string value, string description) =>
        new(name) { HelpName = value, Description = $"{description}; may be repeated" };

    public static Option<int?> Number(string name, string description, int least, int most = 1_000_000)
    {
        return new(name) { HelpName = "N", Description = description, CustomParser = Parse };

        int? Parse(ArgumentResult given)
        {
            var isNumber = int.TryParse(given.Tokens[0].Value, CultureInfo.InvariantCulture, out var number);
            if (isNumber && number >= least && number <= most)
            {
                return number;
            }

            Refuse(given, name, $"a whole number from {least} to {most}");
            return null;
        }
    }

    public static Option<T?> Parsed<T>(string name, string value, string description, Func<string, ParseOutcome<T>> read)
        where T : class
    {
        return new(name) { HelpName = value, Description = description, CustomParser = Parse };

        T? Parse(ArgumentResult given)
        {
            var outcome = read(given.Tokens[0].Value);
            if (outcome is ParseSuccess<T> success)
            {
                return success.Value;
            }

            given.AddError($"{name}: {((ParseFailure<T>)outcome).Errors[0]}");
            return null;
        }
    }

    /// <summary>A flag that takes the name of one of an enum's members.</summary>
    public static Option<T?> Word<T>(string name, string description)
        where T : struct, Enum
    {
        var words = Enum.GetValues<T>().ToDictionary(value => TerminalLayout.Word(value), StringComparer.OrdinalIgnoreCase);
        return new(name) { HelpName = string.Join('|', words.Keys), Description = description, CustomParser = Parse };

        T? Parse(ArgumentResult given)
        {
            if (words.TryGetValue(given.Tokens[0].Value, out var value))
            {
                return value;
            }

            Refuse(given, name, $"one of {string.Join(", ", words.Keys)}");
            return null;
        }
    }

    public static void AddAll(this Command command, params IEnumerable<Option> options)
    {
        foreach (var option in options)
        {
            command.Options.Add(option);
        }
    }

    private static void Refuse(ArgumentResult given, string name, string wanted) =>
        given.AddError($"{name} is \"{given.Tokens[0].Value}\". Write {wanted}.");
}
