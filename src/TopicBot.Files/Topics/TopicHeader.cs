using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using static TopicBot.Files.TopicColumn;

namespace TopicBot.Files;

/// <summary>Which column of a topics table holds what.</summary>
internal static class TopicHeader
{
    private static readonly (TopicColumn Meaning, string Wordings)[] Wordings =
    [
        (Code, "code,topic code,project code,paper code,topic id,project id,paper id,key,short name,kürzel,código,id,ref,number,"
            + "no,nr,#"),
        (Title, "title,topic title,project title,paper title,topic name,project name,titel,titre,título,titolo,titles,paper,"
            + "papers,presentation title,presentation topic,seminar topic,essay topic,thesis title,thesis topic,project topic,"
            + "project,projects,reading,readings,article,topic,topics,thema,sujet,tema,onderwerp,name"),
        (Theme, "theme,theme name,themes,category,area,topic area,cluster,track,unit,module,section,group,themenbereich,"
            + "kategorie,catégorie"),
        (Required, "required,is required,topic required,required topic,mandatory,compulsory,must run,must cover,pflicht,"
            + "obligatoire"),
        (Weight, "weight,weights,weighting,topic weight,gewicht,poids,peso"),
        (Seats, "seats,max seats,seats max,maximum seats,capacity,places,slots,spots,max size,max students,maximum students,"
            + "max group size,max team size,number of students,team size,group size,size,max,maximum,plätze"),
        (MinSeats, "min seats,minimum seats,seats min,min size,minimum size,min students,minimum students,min group size,"
            + "min team size,min,minimum"),
        (ThemeRequired, "theme required,required theme,theme is required,theme mandatory,category required"),
        (ThemeMax, "theme max,theme maximum,max per theme,maximum per theme,max topics per theme,theme limit,theme cap,"
            + "category max"),
        (Supervisor, "supervisor,supervisor name,advisor,adviser,mentor,tutor,lecturer,betreuer"),
        (SupervisorMax, "supervisor max,supervisor maximum,max per supervisor,supervisor limit,supervisor capacity,"
            + "supervisor cap,advisor max"),
        (Link, "link,url,links,website,doi"),
        (Description, "description,explanation,abstract,summary,details,beschreibung"),
        (Active, "active"),
    ];

    private static readonly Headers<TopicColumn> Known = new(Wordings);

    /// <summary>The header that we write, and name in messages.</summary>
    public static string Name(TopicColumn column) => Wordings.First(each => each.Meaning == column).Wordings.Split(',')[0];

    public static bool NamesTopics(string header) => Known.Meaning(header) is Code or Title;

    /// <summary>The index of the header row, or null.</summary>
    public static int? Find(Table table) => Known.Find(table, columns => columns.Contains(Code) || columns.Contains(Title));

    public static int KnownIn(Row header) => Known.Columns(header).Count;

    public static Dictionary<TopicColumn, int> Read(Table table, Row header, IReadOnlyList<Row> rows, ParseDiagnostics notes)
    {
        var known = Known.Columns(header);
        var columns = known.ToDictionary(each => each.Key, each => each.First());

        // Beside a title, "topic" is the theme if it repeats, and otherwise the code.
        foreach (var topic in known[Title].Skip(1).Where(column => Headers.Key(header[column]) is "topic"))
        {
            columns.TryAdd(rows.DistinctBy(row => row[topic]).Count() < rows.Count ? Theme : Code, topic);
        }

        var unused = Enumerable.Range(0, header.Cells.Length).Except(columns.Values);
        foreach (var column in unused.Where(column => rows.Any(row => row[column].Length > 0)))
        {
            LeaveOut(table.At(header, column), header[column], columns.Values.Select(used => header[used]), notes);
        }

        return columns;
    }

    private static void LeaveOut(string place, string header, IEnumerable<string> used, ParseDiagnostics notes)
    {
        if (header.Length == 0)
        {
            notes.Warn(place, "this column has no header and was left out.");
        }
        else if (used.Any(other => Spelling.Fold(other) == Spelling.Fold(header)))
        {
            notes.Fail(place, $"there are two columns {ParseDiagnostics.Quote(header)}. Remove or rename one.");
        }
        else
        {
            var near = Known.Meaning(header) is null
                ? Spelling.Nearest(header, Wordings.Select(each => Name(each.Meaning)))
                : null;
            notes.Warn(
                place, $"the column {ParseDiagnostics.Quote(header)} was left out.{(near is null ? "" : $" Did you mean \"{near}\"?")}");
        }
    }
}
