using System.IO.Compression;
using System.Text;

namespace Geotherm.Cli.Tests;

public sealed class WorkbookTests : IDisposable
{
    private const string Schemas = "http://schemas.openxmlformats.org", Main = $"{Schemas}/spreadsheetml/2006/main";
    private const string Relations = $"{Schemas}/officeDocument/2006/relationships";
    private const string Types = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Titles_percent_cells_and_saved_values_of_formulas_read_as_typed()
    {
        string book = Book(
            Text("A1", "Cases, made up"),
            "",
            Text("B3", "depth") + Text("C3", "Utilization Factor") + Text("D3", "Water Loss Fraction (%)"),
            "<c r='B4'><f>1+1.5</f><v>2.5</v></c><c r='C4' s='1'><v>0.85</v></c><c r='D4' s='1'><v>0.07</v></c>");
        var typed = Command.JsonOf(
            "simulate",
            Command.Drawdown,
            "--set",
            "depth=2.5",
            "--set",
            "Utilization Factor=0.85",
            "--set",
            "Water Loss Fraction=0.07");

        var row = Command.JsonOf("batch", Command.Drawdown, book);

        Close.To(typed.Number("outputs/lcoe"), row.Number("outputs/lcoe"), 1e-12);
        Assert.Equal(4, row.Number("line"));
    }

    [Theory]
    [InlineData("<c r='B2' t='e'><f>1/0</f><v>#DIV/0!</v></c>", "#DIV/0!")]
    [InlineData("<c r='B2'><f>1+2</f></c>", "not calculated")]
    public void Cell_without_a_value_is_not_taken_for_a_blank(string cell, string phrase)
    {
        string book = Book(Text("A1", "id") + Text("B1", "depth"), Text("A2", "first") + cell);

        Assert.Contains(phrase, Command.JsonOf("batch", Command.Drawdown, book).Text("reason"));
    }

    [Fact]
    public void Input_file_may_be_a_workbook()
    {
        string book = Book(
            Text("A1", "Reservoir Depth") + "<c r='B1'><v>3</v></c>", Text("A2", "Gradient 1") + "<c r='B2'><v>55</v></c>",
            Text("A3", "Production Flow Rate per Well") + "<c r='B3'><v>60</v></c>");

        Close.To(10.72724, Command.JsonOf("simulate", book).Number("outputs/lcoe"), 1e-5);
    }

    [Fact]
    public void Damaged_old_and_swollen_workbooks_are_refused()
    {
        string book = Book(Text("A1", "depth"));
        string cut = _folder.Write("cut.xlsx", File.ReadAllBytes(book)[..300]);
        string old = _folder.Write("old.xls", [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1]);
        using (var zip = ZipFile.Open(book, ZipArchiveMode.Update))
        using (var filler = zip.CreateEntry("xl/filler.xml", CompressionLevel.Fastest).Open())
        {
            filler.SetLength(101 << 20);
        }

        Command.Run("batch", Command.Drawdown, cut).IsRefusedWith("cut.xlsx: error", "damaged");
        Command.Run("batch", Command.Drawdown, old).IsRefusedWith("old .xls");
        Command.Run("batch", Command.Drawdown, book).IsRefusedWith("limit of 100 MB");
    }

    private static string Text(string cell, string text) => $"<c r='{cell}' t='inlineStr'><is><t>{text}</t></is></c>";

    /// <summary>The least workbook that ECMA-376 allows. Style 1 is a percentage.</summary>
    private string Book(params string[] rows)
    {
        string path = _folder.PathOf("book.xlsx");
        using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
        void Add(string name, string xml)
        {
            using var entry = zip.CreateEntry(name).Open();
            entry.Write(Encoding.UTF8.GetBytes(xml));
        }

        static string Links(params (string Type, string Target)[] links) =>
            $"<Relationships xmlns='{Schemas}/package/2006/relationships'>"
            + string.Concat(
                links.Select(link => $"<Relationship Id='{link.Type}' Type='{Relations}/{link.Type}' Target='{link.Target}'/>"))
            + "</Relationships>";

        Add("[Content_Types].xml", $"<Types xmlns='{Schemas}/package/2006/content-types'>"
            + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
            + $"<Override PartName='/xl/workbook.xml' ContentType='{Types}.sheet.main+xml'/>"
            + $"<Override PartName='/xl/sheet.xml' ContentType='{Types}.worksheet+xml'/>"
            + $"<Override PartName='/xl/styles.xml' ContentType='{Types}.styles+xml'/></Types>");
        Add("_rels/.rels", Links(("officeDocument", "xl/workbook.xml")));
        Add("xl/_rels/workbook.xml.rels", Links(("worksheet", "sheet.xml"), ("styles", "styles.xml")));
        Add(
            "xl/workbook.xml",
            $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets><sheet name='Cases' sheetId='1' "
                + $"r:id='worksheet'/></sheets></workbook>");
        Add(
            "xl/styles.xml",
            $"<styleSheet xmlns='{Main}'><fonts><font/></fonts><fills><fill><patternFill/></fill></fills>"
                + "<borders><border/></borders><cellXfs><xf numFmtId='0'/><xf numFmtId='9' "
                + "applyNumberFormat='1'/></cellXfs></styleSheet>");
        Add("xl/sheet.xml", $"<worksheet xmlns='{Main}'><sheetData>"
            + string.Concat(rows.Select((cells, i) => $"<row r='{i + 1}'>{cells}</row>")) + "</sheetData></worksheet>");
        return path;
    }
}
