using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using TopicBot.Assigning.Courses;
using TopicBot.Files.IO;
using TopicBot.Files.Tests.Support;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Tests.Tables;

public sealed class SourceDocumentTests
{
    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32", true, "\n")]
    public void Read_AnyUnicodeAndLineEnd_GivesTheSameText(string name, bool isMarked, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes =
        [
            .. isMarked ? encoding.GetPreamble() : [],
            .. encoding.GetBytes($"code,title{lineEnd}A,Größe 李{lineEnd}"),
        ];

        Assert.Equal("Größe 李", Topics(bytes).IsUnderstood().Summary());
    }

    [Theory]
    [InlineData(1252, "Fitts’s “Größe” – café")]
    [InlineData(1252, "Émile à São Paulo")]
    [InlineData(1250, "Łukasz Wróbel i Paweł Żak")]
    [InlineData(1252, "Þórður Guðmundsson")]
    [InlineData(1250, "Jiří Dvořák")]
    [InlineData(1251, "Иван Петров")]
    [InlineData(1253, "Ελένη Παπαδοπούλου")]
    [InlineData(1254, "Ayşe Yılmaz Doğan")]
    [InlineData(932, "情報の検索とデータ")]
    [InlineData(936, "操作系统与数据库")]
    [InlineData(949, "운영체제 데이터")]
    [InlineData(950, "作業系統與資料庫")]
    [InlineData(10000, "Größe für Café")]
    public void Read_ACodePage_IsFoundAndNamed(int page, string title)
    {
        var read = Topics(CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes($"code,title\nA,{title}")).IsUnderstood();

        Assert.Equal(title, read.Summary());
        Assert.Contains("not UTF-8", Assert.Single(read.Warnings));
    }

    [Fact]
    public void Read_Utf8WithAStrayByte_StaysUtf8AndNamesTheLine()
    {
        var read = Topics([.. "code,title\nA,Größe Café\nB,x"u8, 0xE9]).IsUnderstood();

        Assert.StartsWith("Größe Café", read.Summary());
        Assert.Contains("line 3: a character was lost", Assert.Single(read.Warnings));
    }

    [Fact]
    public void Read_AWorkbookWithMergedThemesAndOtherSheets_TakesTheTopicsAndNamesTheRest()
    {
        var read = Topics(Workbook(book =>
        {
            book.AddWorksheet("Notes").Cell("A1").InsertData(new[] { "Ask about", "rooms" });
            var sheet = book.AddWorksheet("Spring");
            sheet.Cell("B3").InsertData(new object[][] { ["Theme", "Title"], ["Red", 1984], [null, "B"], ["Blue", "C"] });
            sheet.Range("B4:B5").Merge();
        })).IsUnderstood();

        Assert.Equal("Red/1984 | Red/B | Blue/C", read.Summary());
        Assert.Contains("sheet \"Notes\"", Assert.Single(read.Warnings));
    }

    [Fact]
    public void Read_TwoSheetsOfTopics_AsksWhich() => Assert.Equal(["Sheet 2026", "Sheet 2027"], Topics(Workbook(book =>
    {
        book.AddWorksheet("2026").Cell("A1").InsertData(new string[][] { ["code", "title"], ["A", "Old"] });
        book.AddWorksheet("2027").Cell("A1").InsertData(new string[][] { ["code", "title"], ["A", "New"] });
    })).IsAmbiguous());

    [Fact]
    public void Read_AZippedCsv_IsUnpacked() =>
        Assert.Equal("Caching", Topics(Zip("form.csv", "code,title\nA,Caching"u8.ToArray())).IsUnderstood().Summary());

    [Theory]
    [InlineData(" \n", "is empty")]
    [InlineData("%PDF-1.7", "neither plain text nor an Excel workbook")]
    [InlineData("{\"topics\": []}", "is JSON, XML or a web page")]
    [InlineData("<html><table>", "is JSON, XML or a web page")]
    [InlineData("PK\u0003\u0004 cut short", "is damaged")]
    public void Read_NoTableOrList_SaysWhatItIs(string text, string expected) =>
        Assert.Contains(expected, Read.Topics(text).IsRefused());

    [Theory]
    [InlineData("word/document.xml", "is not an Excel workbook")]
    [InlineData("xl/workbook.xml", "is damaged")]
    public void Read_AZipThatIsNoWorkbook_SaysSo(string entry, string expected) =>
        Assert.Contains(expected, Topics(Zip(entry, [1, 2, 3])).IsRefused());

    [Fact]
    public void Read_PastTheSizeLimit_IsRefused() =>
        Assert.Contains("more than 32 MB", Topics(new byte[InputLimits.FileBytes + 1]).IsRefused());

    [Fact]
    public void Read_AWorkbookThatUnpacksPastTheLimit_IsRefused() => Assert.Contains(
        "more than 128 MB when unpacked",
        Topics(Zip("xl/worksheets/sheet1.xml", new byte[InputLimits.UnpackedBytes + 1])).IsRefused());

    [Fact]
    public void Read_AWorkbookWithOneCellInTheFarCorner_StopsAtTheLimitOnCells() => Assert.Contains(
        "more than 10,000,000 cells", Topics(Workbook(book => book.AddWorksheet().Cell("XFD1048576").Value = "x")).IsRefused());

    [Theory]
    [InlineData("a,b\n", InputLimits.Rows, "more than 500,000 rows")]
    [InlineData("a", InputLimits.CellLength + 1, "row 2, column A has more than 32,767 characters")]
    public void Read_PastALimitOnRowsOrCells_IsRefused(string piece, int times, string expected) =>
        Assert.Contains(expected, Read.Topics("code,title\n" + string.Concat(Enumerable.Repeat(piece, times))).IsRefused());

    [Fact]
    public void Read_VeryManyMistakes_TellsTheFirstTwenty()
    {
        var errors = Read.Topics("code,seats\n" + string.Concat(Enumerable.Range(0, 100).Select(row => $"T{row},many\n")))
            .IsRefused();

        Assert.Equal(21, errors.Split('\n').Length);
        Assert.EndsWith("these are the first 20.", errors);
    }

    private static ParseOutcome<Course> Topics(byte[] content) => Read.Topics(new SourceFile("f", content));

    private static byte[] Workbook(Action<XLWorkbook> fill)
    {
        using var book = new XLWorkbook();
        using var stream = new MemoryStream();
        fill(book);
        book.SaveAs(stream);
        return stream.ToArray();
    }

    private static byte[] Zip(string name, byte[] content)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        using (var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open())
        {
            entry.Write(content);
        }

        return stream.ToArray();
    }
}
