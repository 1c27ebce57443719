using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.IO;

/// <summary>Why a whole file is not read.</summary>
internal static class SourceRefusals
{
    public static Exception Unsupported(SourceFile source, string fault) =>
        ParseDiagnostics.Refusal($"{Capital(source.Name)} {fault}. Save it as XLSX or CSV, or paste its text.");

    public static Exception TooLarge(string name, int limitBytes, string unit) =>
        ParseDiagnostics.TooMany(name, limitBytes / InputLimits.Megabyte, unit);
}
