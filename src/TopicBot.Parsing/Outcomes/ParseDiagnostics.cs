using System.Globalization;

namespace TopicBot.Parsing.Outcomes;

/// <summary>Gathers the warnings and errors of one reading, so that a person can mend them all in one go.</summary>
public sealed class ParseDiagnostics
{
    private const int MostErrors = 20;
    private const int LongestQuote = 80;

    private readonly List<string> warnings = [];
    private readonly List<string> errors = [];

    public bool HasErrors => errors.Count > 0;

    /// <summary>Runs a reading, which may end early by <see cref="Refusal(string)"/>.</summary>
    public static ParseOutcome<T> Attempt<T>(Func<ParseOutcome<T>> read)
    {
        try
        {
            return read();
        }
        catch (RefusalException refusal)
        {
            return new ParseFailure<T>(refusal.Errors);
        }
    }

    /// <summary>To throw where nothing more can be read.</summary>
    public static Exception Refusal(string error) => new RefusalException([error]);

    public static Exception Refusal(string place, string error) => Refusal($"{Capital(place)}: {error}");

    public static Exception TooMany(string place, int limit, string things)
    {
        var number = limit.ToString("N0", CultureInfo.InvariantCulture);
        return Refusal($"{Capital(place)} has more than {number} {things}, which is the limit. Split it or trim it.");
    }

    /// <summary>A person's words inside a message: on one line, and cut short between whole characters.</summary>
    public static string Quote(string text)
    {
        var line = text[..Math.Min(text.Length, 4 * LongestQuote)].ReplaceLineEndings(" ");
        if (line.Length <= LongestQuote)
        {
            return $"\"{line}\"";
        }

        var end = StringInfo.ParseCombiningCharacters(line).Last(start => start < LongestQuote);
        return $"\"{line[..end]}…\"";
    }

    /// <summary>For a source's name at the start of a sentence. A file's name keeps its case.</summary>
    public static string Capital(string place)
    {
        if (place.StartsWith("the ", StringComparison.Ordinal))
        {
            return $"T{place[1..]}";
        }

        return place;
    }

    /// <summary>A copy to carry on with, apart from this one: for one of several readings.</summary>
    public ParseDiagnostics Fork()
    {
        var fork = new ParseDiagnostics();
        fork.warnings.AddRange(warnings);
        fork.errors.AddRange(errors);
        return fork;
    }

    public void Warn(string place, string warning) => warnings.Add($"{Capital(place)}: {warning}");

    public void Fail(string place, string error)
    {
        if (errors.Count == MostErrors)
        {
            throw new RefusalException([.. errors, $"There are more problems; these are the first {MostErrors}."]);
        }

        errors.Add(place.Length == 0 ? error : $"{Capital(place)}: {error}");
    }

    /// <summary>What was read at a place; or the fallback, with the error noted.</summary>
    public T ValueAt<T>(string place, ParseOutcome<T> outcome, T fallback)
    {
        if (outcome is ParseSuccess<T> success)
        {
            return success.Value;
        }

        Fail(place, ((ParseFailure<T>)outcome).Errors[0]);
        return fallback;
    }

    /// <summary>The value with its warnings, unless there were errors.</summary>
    public ParseOutcome<T> Result<T>(T value)
    {
        if (HasErrors)
        {
            return new ParseFailure<T>(errors);
        }

        return new ParseSuccess<T>(value, warnings);
    }

    /// <summary>Takes in a part that was read on a <see cref="Fork"/>, and ends the reading if that is no success.</summary>
    public T Adopt<T>(ParseOutcome<T> part)
    {
        if (part is not ParseSuccess<T> success)
        {
            throw new RefusalException(part is ParseFailure<T> failure ? failure.Errors : [((ParseAmbiguity<T>)part).Why]);
        }

        warnings.AddRange([.. success.Warnings.Skip(warnings.Count)]);
        return success.Value;
    }

    private sealed class RefusalException(IReadOnlyList<string> errors) : Exception(errors[0])
    {
        public IReadOnlyList<string> Errors => errors;
    }
}
