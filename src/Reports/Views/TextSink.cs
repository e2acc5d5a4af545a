using System.Text;

namespace Geotherm.Reports.Views;

/// <summary>Hands its UTF-8 to a text writer at each flush, which must fall between characters, as a JSON writer's do.</summary>
internal sealed class TextSink(TextWriter text) : MemoryStream
{
    public override void Flush()
    {
        text.Write(Encoding.UTF8.GetString(GetBuffer(), 0, (int)Length));
        SetLength(0);
    }
}
