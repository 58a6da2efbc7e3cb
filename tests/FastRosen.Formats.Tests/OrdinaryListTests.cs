using System.Globalization;
using FsCheck;
using FsCheck.Xunit;

namespace FastRosen.Formats.Tests;

/// <summary>Lists as people save them give the parts that they mean.</summary>
public sealed class OrdinaryListTests
{
    private const string Order = "A:120*2 B:80.5*3";
    private static readonly ReadOptions Millimetres = new() { Unit = LengthUnit.Millimetre };

    [Theory]
    [InlineData("id,diameter,quantity\nA,120,2\nB,80.5,3\n")]
    [InlineData("QTY,Name,R\r\n2,A,60\r\n3,B,40.25")]
    [InlineData("Part\tØ [mm]\tCopies\rA\t120\t2\rB\t80,5\t3\r")]
    [InlineData("sep=;\nTeil;Durchmesser in mm;Stück\nA;120;2\nB;80,5;3\n;;\n;;\n")]
    [InlineData("Order 17, by diameter\n\nCustomer;Width: 1,250\nid;Dia.;count\nA;120;2\n\n  \nB;80,50;3\n")]
    [InlineData("Diameter\nid,d,qty\nA,120,2\nB,80.5,3")]
    [InlineData("# exported, \"today\n id , d , qty \n \"A\" , 120 , 2.0 \n# remark\nB,\"80,5\",3 pcs")]
    [InlineData("id,note,diameter,qty\nA,5\" flange,120,2\nB,3\" flange,80.5,3")]
    [InlineData("id,diameter,qty,material\nA,120,2,\"\nB,80.5,3,\"\n")]
    [InlineData("id,note,diameter,qty\nA,\"two\nlines, \"\"quoted\"\"\",120,2\nB,,8.05e1,3,")]
    [InlineData("id diameter (mm) qty\nA 120 2\n  B 80.5 mm 3")]
    [InlineData("Part name   Outer diameter   Qty\nA           120              2\nB           80.5             3")]
    [InlineData("| id | d | qty |\n| A | 120 | 2 |\n| B | 80.5 | 3 |")]
    [InlineData("id,radius,diameter (cm),qty\nA,60,12,2\nB,,8.05,3")]
    [InlineData("id;\"Diameter, m\";qty\nA;0,12;2\nB;0,0805;3")]
    [InlineData("id,diameter,qty\n,cm,pcs\nA,12,2\nB,8.05,3")]
    [InlineData("id,diameter,unit,qty\nA,12,cm,2\nB,80.5,mm,3")]
    [InlineData("id,size,qty\nA,Ø120,2\nB,R40.25,3")]
    [InlineData("ｉｄ,diameter（mm）,qty\nA,１２０,2\nB,80.5\u00a0mm,3")]
    [InlineData("name,id,hole diameter,OD,amount,qty\nx,A,10,120,99.5,2\ny,B,10,80.5,12,3")]
    [InlineData("id,d,qty\nA,120,2\nid,d,qty\nB,80.5,3\nTotal,,5\nThank you")]
    [InlineData("id,d,qty\nA,120,2\nC,50,0\nB,80.5,3\n,,5")]
    [InlineData("""[{"id":"A","diameter":120,"qty":2},{"qty":"3","id":"B","radius":40.25,"x":null},]""")]
    [InlineData("""/* order */ {"unit":"cm","parts":[{"id":"A","d":12,"count":2},{"id":"B","d":8.05,"count":3}]}""")]
    [InlineData("""{"rows":[["id","diameterMm","qty"],["A",120,2],["B",80.5,3]]}""")]
    public void Every_form_gives_the_same_order(string text) =>
        Assert.Equal(Order, Sample.Parts(text, Millimetres).Describe());

    [Theory]
    [InlineData("radius\n1.250\n2\n", "1:2.5*1 2:4*1")]
    [InlineData("radius\n1,250\n0,5\n", "1:2.5*1 2:1*1")]
    [InlineData("part,radius\n1,5\n2,25\n", "1:10*1 2:50*1")]
    [InlineData("disc,radius\n1,5\n2,25\n", "1:10*1 2:50*1")]
    [InlineData("id,d\nD,5\nR,6\n#3,7\n", "D:5*1 R:6*1 #3:7*1")]
    [InlineData("d;qty\n1.250,5;1.000\n1 300;1\n1'400;1", "1:1250.5*1000 2:1300*1 3:1400*1")]
    [InlineData("d,qty\n\"1,250.5\",\"1,000\"", "1:1250.5*1000")]
    [InlineData("d\n1,250.5\n1,100", "1:1250.5*1 2:1100*1")]
    [InlineData("d;id\n1.250,5;A\n1.100;B", "A:1250.5*1 B:1100*1")]
    [InlineData("Dia (\")\n3\n1 1/2\n3/4\n", "1:76.2*1 2:38.1*1 3:19.05*1")]
    [InlineData("40xd120\n15 x R40\n", "d120:120*40 R40:80*15")]
    [InlineData("""{"radii": [1.250, 200]}""", "1:2.5*1 2:400*1")]
    [InlineData("""[{"id": 7, "r": 1}, {"r": 2, "qty": 2}]""", "7:2*1 2:4*2")]
    public void Numbers_have_the_value_that_the_list_shows(string text, string expected) =>
        Assert.Equal(expected, Sample.Parts(text, Millimetres).Describe());

    [Theory]
    [InlineData("10\n12.5\n8\n")]
    [InlineData("Sizes for Monday\n10\n12,5\n8")]
    [InlineData("10 12.5 8")]
    [InlineData("10,12.5,8")]
    [InlineData("10; 12,5; 8")]
    [InlineData("size\n10\n12.5\n8")]
    [InlineData("[10, 12.5, 8]")]
    public void Bare_numbers_are_what_the_option_says_and_are_refused_without_it(string text)
    {
        Assert.Equal([10, 12.5, 8], Sample.Parts(text, new() { Sizes = SizeKind.Radius }).Radii.ToArray());
        Assert.Equal([5, 6.25, 4], Sample.Parts(text, new() { Sizes = SizeKind.Diameter }).Radii.ToArray());
        Sample.Refused(() => Sample.Parts(text), "radius or");
    }

    [Theory]
    [InlineData(DecimalMark.Point, 1250)]
    [InlineData(DecimalMark.Comma, 1.25)]
    public void The_decimal_option_settles_an_ambiguous_number(DecimalMark mark, double radius) =>
        Assert.Equal([radius], Sample.Parts("id;radius\nA;1,250", new() { DecimalMark = mark }).Radii.ToArray());

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Encodings_are_recognised_and_only_an_assumed_one_warns(int codePage, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        List<string> warnings = [];
        byte[] bytes = [.. marked ? encoding.Preamble : [], .. encoding.GetBytes("id;Ø\r\nGröße €;80,5\r\n")];
        Assert.Equal("Größe €:80.5*1", Sample.Parts(bytes, new() { OnWarning = warnings.Add }).Describe());
        Assert.Equal(codePage == 1252 ? 1 : 0, warnings.Count);
    }

    [Fact]
    public void A_named_code_page_is_used()
    {
        Encoding cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;
        PartsList parts = Sample.Parts(cyrillic.GetBytes("id,d\nДиск,5"), new() { Encoding = cyrillic });
        Assert.Equal("Диск:5*1", parts.Describe());
    }

    [Theory]
    [InlineData("id,d,qty\nA,1,2\nTotal,,2", "line 3")]
    [InlineData("id,d,qty\nA,1,2\nB,1,0", "part \"B\" has a quantity of 0")]
    [InlineData("id,diameter,Foo\nA,5,2", "If \"Foo\" is the quantity")]
    [InlineData("""{"gap": 3, "parts": [{"d": 1}]}""", "not gap")]
    public void What_is_left_out_is_reported(string text, string phrase)
    {
        List<string> warnings = [];
        Sample.Parts(text, new() { OnWarning = warnings.Add });
        Assert.Contains(phrase, Assert.Single(warnings));
    }

    [Fact]
    public void A_list_gives_its_unit_to_a_job_that_has_none()
    {
        PartsList parts = Sample.Parts("diameter (in)\n3");
        Assert.Equal((LengthUnit.Inch, "1:3*1"), (parts.Unit, parts.Describe()));
    }

    [Fact]
    public void The_three_examples_hold_one_order()
    {
        string expected = PartsList.Read(Folder.Shipped("examples/order.csv")).Describe();
        Assert.StartsWith("FL-400:400*4 FL-315:315*6", expected);
        Assert.Equal(expected, PartsList.Read(Folder.Shipped("examples/order.xlsx")).Describe());
        Assert.Equal(expected, PartsList.Read(Folder.Shipped("examples/order.json")).Describe());
    }

    [Property(Replay = "1,3", MaxTest = 200)]
    public void A_converted_length_is_the_number_that_would_have_been_typed(PositiveInt size, byte decimals)
    {
        decimal inches = size.Get / (decimal)Math.Pow(10, decimals % 3);
        Assert.Equal(Radius($"d (mm),id\n{inches * 25.4m},A"), Radius($"d (in),id\n{inches},A"));

        static double Radius(FormattableString text) =>
            Sample.Parts(text.ToString(CultureInfo.InvariantCulture), Millimetres).Radii.Span[0];
    }

    [Fact]
    public void The_locale_changes_nothing()
    {
        LayoutFile layout = Sample.Row(["A", "B"]);
        string[] before = [.. Enum.GetValues<LayoutFormat>().Select(layout.Text)];
        CultureInfo.CurrentCulture = new CultureInfo("")
        {
            NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "−" },
        };
        Assert.Equal(before, Enum.GetValues<LayoutFormat>().Select(layout.Text));
        Assert.Equal(Order, Sample.Parts("ID,DIA (cm),qty\nA,12,2\nB,8.05,3", Millimetres).Describe());
    }
}
