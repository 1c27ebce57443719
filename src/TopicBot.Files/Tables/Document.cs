using System.IO.Compression;
using TopicBot.Files.Exports;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>A source, opened by what its bytes are and not by its name: text, or the sheets of a workbook.</summary>
/// <param name="Text">Null for a workbook.</param>
internal sealed record Document(string Name, string? Text, IReadOnlyList<Table> Sheets)
{
    public static Document Open(SourceFile source, ParseDiagnostics notes)
    {
        if (source.Content.Length > InputLimits.FileBytes)
        {
            throw ParseDiagnostics.TooMany(source.Name, InputLimits.FileBytes / InputLimits.Megabyte, "MB");
        }

        var document = source.Content.Span switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => Unzip(source, notes),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => new(source.Name, null, Spreadsheet.Read(source)),
            _ => new(source.Name, Decoding.Read(source, notes), []),
        };
        return document.Sheets.Count > 0 || !string.IsNullOrWhiteSpace(document.Text)
            ? document
            : throw ParseDiagnostics.Refusal($"{ParseDiagnostics.Capital(source.Name)} is empty.");
    }

    public static Exception Unsupported(SourceFile source, string fault) =>
        ParseDiagnostics.Refusal($"{ParseDiagnostics.Capital(source.Name)} {fault}. Save it as XLSX or CSV, or paste its text.");

    public Table? Sheet(string name) => Sheets.FirstOrDefault(sheet => Headers.Key(sheet.Sheet!) == Headers.Key(name));

    /// <summary>The text as one table, or the sheet of this name, or else every sheet.</summary>
    public IReadOnlyList<Table> Tables(string sheetName) =>
        Text is not null ? [Delimited.Read(Name, Text)] : Sheet(sheetName) is { } named ? [named] : Sheets;

    /// <summary>Reads the one table that fits, or asks which of several is meant.</summary>
    public ParseOutcome<T> ReadOneOf<T>(IReadOnlyList<Table> tables, ParseDiagnostics notes, Func<Table, ParseDiagnostics, ParseOutcome<T>> read)
    {
        foreach (var other in Sheets.Except(tables).Where(sheet => sheet.Rows.Count > 1 && sheet.Sheet is not ['_', ..]))
        {
            notes.Warn(other.Place, "this sheet was left out.");
        }

        return ParseOutcomes.Offer<T>(
            $"{ParseDiagnostics.Capital(Name)} has several sheets that could be meant.",
            [.. tables.Select((table, index) =>
                new ParseCandidate<T>($"sheet{index + 1}", $"Sheet {table.Sheet}", () => read(table, notes.Fork())))]);
    }

    private static Document Unzip(SourceFile source, ParseDiagnostics notes)
    {
        try
        {
            // An entry never yields more than the length that it declares, so the sum is a true bound.
            using var zip = new ZipArchive(new MemoryStream(source.Content.ToArray()));
            if (zip.Entries.Sum(entry => (double)entry.Length) > InputLimits.UnpackedBytes)
            {
                throw ParseDiagnostics.TooMany(source.Name, InputLimits.UnpackedBytes / InputLimits.Megabyte, "MB when unpacked");
            }

            return zip.Entries switch
            {
                var parts when parts.Any(part => part.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)) =>
                    new(source.Name, null, Spreadsheet.Read(source)),
                // Google Forms hands out its CSV zipped.
                [var csv] when csv.Name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) => Unpack(source.Name, csv, notes),
                _ => throw Unsupported(source, "is not an Excel workbook"),
            };
        }
        catch (InvalidDataException)
        {
            throw Unsupported(source, "is damaged");
        }
    }

    private static Document Unpack(string name, ZipArchiveEntry entry, ParseDiagnostics notes)
    {
        if (entry.Length > InputLimits.FileBytes)
        {
            throw ParseDiagnostics.TooMany(name, InputLimits.FileBytes / InputLimits.Megabyte, "MB when unpacked");
        }

        using var packed = entry.Open();
        using var content = new MemoryStream();
        packed.CopyTo(content);
        return new(name, Decoding.Read(new(name, content.ToArray()), notes), []);
    }
}
