using System.IO.Compression;
using TopicBot.Files.IO;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Tables;

/// <summary>A source, opened by what its bytes are and not by its name: text, or the sheets of a workbook.</summary>
/// <param name="Text">Null for a workbook.</param>
internal sealed record SourceDocument(string Name, string? Text, IReadOnlyList<TextTable> Sheets)
{
    private readonly Lazy<TextTable> startOfText =
        new(() => DelimitedTextReader.Peek(Name, Text!, DelimitedTextReader.GuessSeparator(Text!)));

    public static SourceDocument Open(SourceFile source, ParseDiagnostics diagnostics)
    {
        if (source.Content.Length > InputLimits.FileBytes)
        {
            throw SourceRefusals.TooLarge(source.Name, InputLimits.FileBytes, "MB");
        }

        var document = source.Content.Span switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => OpenZip(source, diagnostics),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => OpenWorkbook(source),
            _ => OpenText(source, diagnostics),
        };
        if (document.Sheets.Count == 0 && string.IsNullOrWhiteSpace(document.Text))
        {
            throw ParseDiagnostics.Refusal($"{Capital(source.Name)} is empty.");
        }

        return document;
    }

    public TextTable? FindSheet(string name) =>
        Sheets.FirstOrDefault(sheet => HeaderText.Key(sheet.SheetName!) == HeaderText.Key(name));

    /// <summary>Enough to tell what it holds: the first rows of the text, or every sheet.</summary>
    public IReadOnlyList<TextTable> Glance() => Text is null ? Sheets : [startOfText.Value];

    /// <summary>The text as one table, or the sheet of this name, or else every sheet.</summary>
    public IReadOnlyList<TextTable> Tables(string sheetName)
    {
        if (Text is not null)
        {
            return [DelimitedTextReader.Read(Name, Text)];
        }

        return FindSheet(sheetName) is { } named ? [named] : Sheets;
    }

    /// <summary>Reads the one table that fits, or asks which of several is meant.</summary>
    public ParseOutcome<T> ReadOneOf<T>(
        IReadOnlyList<TextTable> tables,
        ParseDiagnostics diagnostics,
        Func<TextTable, ParseDiagnostics, ParseOutcome<T>> read)
    {
        foreach (var other in Sheets.Except(tables).Where(sheet => sheet.Rows.Count > 1 && sheet.SheetName is not ['_', ..]))
        {
            diagnostics.Warn(other.Place, "this sheet was left out.");
        }

        var candidates = tables.Select((table, index) =>
            new ParseCandidate<T>($"sheet{index + 1}", $"Sheet {table.SheetName}", () => read(table, diagnostics.Fork())));
        return ParseOutcomes.Offer<T>($"{Capital(Name)} has several sheets that could be meant.", [.. candidates]);
    }

    private static SourceDocument OpenText(SourceFile source, ParseDiagnostics diagnostics) =>
        new(source.Name, TextDecoder.Read(source, diagnostics), []);

    private static SourceDocument OpenWorkbook(SourceFile source) => new(source.Name, null, WorkbookReader.Read(source));

    private static SourceDocument OpenZip(SourceFile source, ParseDiagnostics diagnostics)
    {
        try
        {
            // An entry never yields more than the length that it declares, so the sum is a true bound.
            using var zip = new ZipArchive(new MemoryStream(source.Content.ToArray()));
            if (zip.Entries.Sum(entry => (double)entry.Length) > InputLimits.UnpackedBytes)
            {
                throw SourceRefusals.TooLarge(source.Name, InputLimits.UnpackedBytes, "MB when unpacked");
            }

            if (zip.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
            {
                return OpenWorkbook(source);
            }

            // Google Forms hands out its CSV zipped.
            if (zip.Entries.Count == 1 && zip.Entries[0].Name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
            {
                return OpenText(Unpack(source.Name, zip.Entries[0]), diagnostics);
            }

            throw SourceRefusals.Unsupported(source, "is not an Excel workbook");
        }
        catch (InvalidDataException)
        {
            throw SourceRefusals.Unsupported(source, "is damaged");
        }
    }

    private static SourceFile Unpack(string name, ZipArchiveEntry entry)
    {
        if (entry.Length > InputLimits.FileBytes)
        {
            throw SourceRefusals.TooLarge(name, InputLimits.FileBytes, "MB when unpacked");
        }

        using var packed = entry.Open();
        using var content = new MemoryStream();
        packed.CopyTo(content);
        return new(name, content.ToArray());
    }
}
