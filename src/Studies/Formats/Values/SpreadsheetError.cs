using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>
/// What a spreadsheet writes for a formula that failed. It starts as a remark does, and must not vanish as one.
/// </summary>
internal static class SpreadsheetError
{
    /// <summary>Those of Excel in English, German, French, Spanish, Italian, Dutch and Portuguese.</summary>
    private static readonly string[] Values =
    [
        "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#N/A", "#SPILL!", "#CALC!", "#ERROR!",
        "#WERT!", "#BEZUG!", "#ZAHL!", "#NV", "#VALEUR!", "#NOM?", "#NOMBRE!", "#NUL!",
        "#¡DIV/0!", "#¡VALOR!", "#¡REF!", "#¿NOMBRE?", "#¡NUM!", "#¡NULO!", "#N/D", "#VALORE!", "#RIF!", "#NOME?",
        "#DEEL/0!", "#WAARDE!", "#VERW!", "#NAAM?", "#GETAL!", "#N/B", "#VALOR!", "#NÚM!",
    ];

    public static bool Is(string cell) => cell.AsSpan().ContainsAny('#', ':') && Typography.Tidy(cell) is var text
        && (Values.Contains(text) || IsOfLibreOffice(text));

    /// <summary>Where the first # stands that starts a remark; the length of the text if there is none.</summary>
    public static int StartOfRemark(string text)
    {
        int at = text.IndexOf('#');
        while (at >= 0 && StartsCell(text, at))
        {
            at = text.IndexOf('#', at + 1);
        }

        return at < 0 ? text.Length : at;
    }

    public static bool StartsRemark(string text) => text.StartsWith('#') && StartOfRemark(text) == 0;

    public static string Fault(string cell) =>
        $"{Typography.Quote(cell)} is a spreadsheet's error value. Mend the cell's formula";

    private static bool IsOfLibreOffice(string text) => text is ['E', 'r', 'r', ':', _, ..] && text[4..].All(char.IsAsciiDigit);

    /// <summary>After a value, as in "0.75 #N/A in the source", it is a remark all the same.</summary>
    private static bool StartsCell(string text, int at) =>
        text.AsSpan(0, at).TrimEnd(" \"") is [] or [.., ',' or ';' or '\t' or '|' or '\n']
        && Array.Exists(Values, value => text.AsSpan(at).StartsWith(value)
            && text.AsSpan(at + value.Length) is var rest && (rest.IsEmpty || !char.IsLetterOrDigit(rest[0])));
}
