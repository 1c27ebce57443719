using TopicBot.Assigning;

namespace TopicBot.Files;

/// <summary>Works out where a document's students are, and in which layout.</summary>
internal sealed class StudentReader(Document document, TopicFinder finder, Notes notes)
{
    public Reading<IReadOnlyList<Student>> Read()
    {
        if (document.Text is { } text && StudentLines.In(document.Name, text, finder) is { } lines)
        {
            return notes.Result(StudentLines.Read(document.Name, lines, finder, notes));
        }

        var forms = document.Tables(CourseWorkbook.RankingsSheet).ToDictionary(table => table, table => new Responses(table, finder));
        var likeliest = forms.Values.GroupBy(form => (form.People.HasHeader && form.Layouts.Count > 0, form.People.HasHeader, form.Layouts.Count > 0));
        return document.ReadOneOf([.. likeliest.MaxBy(group => group.Key)!.Select(form => form.Table)], notes, (table, own) => Read(forms[table], own));
    }

    private static Reading<IReadOnlyList<Student>> Read(Responses form, Notes notes)
    {
        if (form.Rows.Count == 0)
        {
            throw Notes.Refusal($"{Notes.Capital(form.Table.Place)} has a header, but no students under it.");
        }

        IReadOnlyList<Layout> layouts = form.Layouts.Count > 0 ? form.Layouts : [Layout.Roster(form.Table)];
        return Readings.Offer<IReadOnlyList<Student>>(
            $"{Notes.Capital(form.Table.Place)} can be read in more than one way. {string.Join(' ', layouts.Select(layout => layout.Doubt).Distinct()).Trim()}",
            [.. layouts.Select(layout => new Way<IReadOnlyList<Student>>(layout.Name, layout.Label, () => Read(form, layout, notes.Fork())))]);
    }

    private static Reading<IReadOnlyList<Student>> Read(Responses form, Layout layout, Notes notes) =>
        notes.Result(new ClassList(form, layout, notes).Read());
}
