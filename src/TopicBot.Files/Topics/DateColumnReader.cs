using NodaTime;
using TopicBot.Calendar.Dates;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Topics;

/// <summary>Reads the date column of a topics table, row by row from the top.</summary>
internal sealed class DateColumnReader
{
    private readonly TextTable table;
    private readonly int column;
    private readonly ParseDiagnostics diagnostics;
    private readonly Dictionary<string, ParseOutcome<LocalDate>?> outcomes;
    private DateOnly? ofHeading;
    private bool hasWarnedOfBlank;

    private DateColumnReader(
        TextTable table, int column, Dictionary<string, ParseOutcome<LocalDate>?> outcomes, ParseDiagnostics diagnostics)
    {
        this.table = table;
        this.column = column;
        this.outcomes = outcomes;
        this.diagnostics = diagnostics;
    }

    /// <returns>Null for a column that holds no class dates, such as years of publication. That is reported.</returns>
    public static DateColumnReader? For(
        TextTable table, TableRow header, List<TableRow> rows, int column, DateListReader dates, ParseDiagnostics diagnostics)
    {
        var cells = rows.Select(row => row[column]).Where(cell => !IsUndated(cell)).Distinct();
        var outcomes = cells.ToDictionary(cell => cell, dates.TryRead);
        var read = outcomes.Values.OfType<ParseSuccess<LocalDate>>().Select(date => date.Value);
        if (outcomes.Values.Any(outcome => outcome is not null) && DateListReader.AreOneTerm(read))
        {
            return new(table, column, outcomes, diagnostics);
        }

        if (outcomes.Count > 0)
        {
            diagnostics.Warn(
                table.At(header, column),
                $"the column {Quote(header[column])} was left out, since it does not hold the days of one term, like 12 Jan.");
        }

        return null;
    }

    /// <param name="isHeading">The row has no topic, so its date is that of the rows below which have none.</param>
    public DateOnly? Read(TableRow row, bool isHeading)
    {
        if (row[column].Length > 0)
        {
            var date = ReadCell(row);
            ofHeading = isHeading ? date : null;
            return date;
        }

        if (ofHeading is null && !isHeading && !hasWarnedOfBlank)
        {
            hasWarnedOfBlank = true;
            diagnostics.Warn(
                table.At(row, column), "a blank, here and below, means no date. If the one above is meant, fill it in.");
        }

        return ofHeading;
    }

    private static bool IsUndated(string cell) =>
        CellValues.IsBlank(cell) || HeaderText.Key(cell) is "tbd" or "tba" or "tbc" or "?";

    private DateOnly? ReadCell(TableRow row)
    {
        var cell = row[column];
        if (IsUndated(cell))
        {
            return null;
        }

        if (outcomes[cell] is ParseSuccess<LocalDate> read)
        {
            return read.Value.ToDateOnly();
        }

        var problem = (outcomes[cell] as ParseFailure<LocalDate>)?.Errors[0];
        diagnostics.Fail(
            table.At(row, column),
            problem ?? $"date is {Quote(cell)}. Write one day, like 12 Jan or 2027-01-12, or leave it blank.");
        return null;
    }
}
