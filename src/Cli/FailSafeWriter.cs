using System.Text;

namespace Geotherm.Cli;

/// <summary>Passes text on until that fails, as when <c>head</c> closes a pipe. Then it notes why, and drops the rest.</summary>
internal sealed class FailSafeWriter(TextWriter inner) : TextWriter(inner.FormatProvider)
{
    public IOException? Failure { get; private set; }

    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer)
    {
        try
        {
            if (Failure is null)
            {
                inner.Write(buffer);
            }
        }
        catch (IOException failure)
        {
            Failure = failure;
        }
    }
}
