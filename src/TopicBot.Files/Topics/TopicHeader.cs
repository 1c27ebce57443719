using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Topics;

/// <summary>Which column of a topics table holds what.</summary>
internal static class TopicHeader
{
    private static readonly (TopicColumn Meaning, string Wordings)[] Wordings =
    [
        (TopicColumn.Code, "code,topic code,project code,paper code,topic id,project id,paper id,key,short name,kürzel,código,"
            + "id,ref,number,no,nr,#"),
        (TopicColumn.Title, "title,topic title,project title,paper title,topic name,project name,titel,titre,título,titolo,"
            + "titles,paper,papers,presentation title,presentation topic,seminar topic,essay topic,thesis title,thesis topic,"
            + "project topic,project,projects,reading,readings,article,topic,topics,thema,sujet,tema,onderwerp,name"),
        (TopicColumn.Theme, "theme,theme name,themes,category,area,topic area,cluster,track,unit,module,section,group,"
            + "themenbereich,kategorie,catégorie"),
        (TopicColumn.Required, "required,is required,topic required,required topic,mandatory,compulsory,must run,must cover,"
            + "pflicht,obligatoire"),
        (TopicColumn.Weight, "weight,weights,weighting,topic weight,gewicht,poids,peso"),
        (TopicColumn.Seats, "seats,max seats,seats max,maximum seats,capacity,places,slots,spots,max size,max students,"
            + "maximum students,max group size,max team size,number of students,team size,group size,size,max,maximum,plätze"),
        (TopicColumn.MinSeats, "min seats,minimum seats,seats min,min size,minimum size,min students,minimum students,"
            + "min group size,min team size,min,minimum"),
        (TopicColumn.MaxGroups, "max groups,maximum groups,groups max,number of groups,groups per topic,max teams,maximum teams,"
            + "number of teams"),
        (TopicColumn.ThemeRequired, "theme required,required theme,theme is required,theme mandatory,category required"),
        (TopicColumn.ThemeMax, "theme max,theme maximum,max per theme,maximum per theme,max topics per theme,theme limit,"
            + "theme cap,category max"),
        (TopicColumn.Supervisor, "supervisor,supervisor name,advisor,adviser,mentor,tutor,lecturer,betreuer"),
        (TopicColumn.SupervisorMax, "supervisor max,supervisor maximum,max per supervisor,supervisor limit,supervisor capacity,"
            + "supervisor cap,advisor max"),
        (TopicColumn.OnlyFor, "only for,only open to,open only to,restricted to,nur für"),
        (TopicColumn.Date, "date,dates,class date,session date,presentation date,talk date,datum,termin,fecha,day,when"),
        (TopicColumn.Link, "link,url,links,website,doi"),
        (TopicColumn.Description, "description,explanation,abstract,summary,details,beschreibung"),
        (TopicColumn.Active, "active"),
    ];

    private static readonly KnownHeaders<TopicColumn> Known = new(Wordings);

    /// <summary>The header that we write, and name in messages.</summary>
    public static string Name(TopicColumn column) => Wordings.First(each => each.Meaning == column).Wordings.Split(',')[0];

    public static bool NamesTopics(string header) => Known.Meaning(header) is TopicColumn.Code or TopicColumn.Title;

    /// <summary>Under such a header, one number could mean exactly so many students.</summary>
    public static bool NamesSize(string header) =>
        HeaderText.Key(header) is "groupsize" or "teamsize" or "size" or "numberofstudents";

    /// <summary>The index of the header row, or null.</summary>
    public static int? Find(TextTable table) =>
        Known.FindHeader(table, columns => columns.Contains(TopicColumn.Code) || columns.Contains(TopicColumn.Title));

    public static int CountKnown(TableRow header) => Known.Columns(header).Count;

    /// <summary>The column for each meaning. Those that are left over and hold anything are reported.</summary>
    public static Dictionary<TopicColumn, int> ReadColumns(
        TextTable table,
        TableRow header,
        IReadOnlyList<TableRow> rows,
        ParseDiagnostics diagnostics)
    {
        var known = Known.Columns(header);
        var columns = known.ToDictionary(each => each.Key, each => each.First());

        // Beside a title, "topic" is the theme if it repeats, and otherwise the code.
        foreach (var column in known[TopicColumn.Title].Skip(1).Where(column => HeaderText.Key(header[column]) is "topic"))
        {
            var repeats = rows.DistinctBy(row => row[column]).Count() < rows.Count;
            columns.TryAdd(repeats ? TopicColumn.Theme : TopicColumn.Code, column);
        }

        var usedHeaders = columns.Values.Select(column => Spelling.Fold(header[column])).ToHashSet();
        var unused = Enumerable.Range(0, header.Cells.Length).Except(columns.Values);
        foreach (var column in unused.Where(column => rows.Any(row => row[column].Length > 0)))
        {
            ReportUnused(table.At(header, column), header[column], usedHeaders, diagnostics);
        }

        return columns;
    }

    private static void ReportUnused(string place, string header, HashSet<string> usedHeaders, ParseDiagnostics diagnostics)
    {
        if (header.Length == 0)
        {
            diagnostics.Warn(place, "this column has no header and was left out.");
        }
        else if (usedHeaders.Contains(Spelling.Fold(header)))
        {
            diagnostics.Fail(place, $"there are two columns {Quote(header)}. Remove or rename one.");
        }
        else if (Known.Meaning(header) is null && NearestName(header) is { } nearest)
        {
            diagnostics.Warn(place, $"the column {Quote(header)} was left out. Did you mean \"{nearest}\"?");
        }
        else
        {
            diagnostics.Warn(place, $"the column {Quote(header)} was left out.");
        }
    }

    private static string? NearestName(string header) => Spelling.Nearest(header, Wordings.Select(each => Name(each.Meaning)));
}
