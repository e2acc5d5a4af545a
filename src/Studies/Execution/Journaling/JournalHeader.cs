using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using System.Security.Cryptography;
using System.Text;

namespace Geotherm.Studies.Execution;

/// <summary>What two journals must share for their pieces to make one result.</summary>
/// <param name="Format">The version of the journal's format.</param>
/// <param name="Version">The release of Geotherm.</param>
/// <param name="Processor">What decides the last bits of a result.</param>
/// <param name="Study">The SHA-256 of the record's run.json.</param>
/// <param name="Part">The shard as I/N, or "whole".</param>
internal sealed record JournalHeader(string Format, string Version, string Processor, string Study, string Part)
{
    private const string ThisFormat = "geotherm journal 1", Whole = "whole";

    public static string ThisProcessor { get; } =
        $"{(OperatingSystem.IsWindows() ? "Windows" : OperatingSystem.IsMacOS() ? "macOS" : "Linux")} on "
        + $"{RuntimeInformation.ProcessArchitecture} with {64 * Vector<double>.Count}-bit vectors"
        + (Vector.IsHardwareAccelerated ? "" : " in software") + (Fma.IsSupported ? " and FMA" : "");

    /// <summary>Another release lays its pieces out otherwise, and may hold results that have since been corrected.</summary>
    public bool IsOfThisRelease => Version == Release.Version;

    public static JournalHeader Of(byte[] runFile, Shard? shard) =>
        new(ThisFormat, Release.Version, ThisProcessor, IdentityOf(runFile), shard?.ToString() ?? Whole);

    public static string IdentityOf(byte[] runFile) => Convert.ToHexStringLower(SHA256.HashData(runFile));

    public static JournalHeader Read(ReadOnlySpan<byte> bytes)
    {
        string[] lines = [.. Encoding.UTF8.GetString(bytes).Split('\n'), "", "", "", ""];
        return new(lines[0], lines[1], lines[2], lines[3], lines[4]);
    }

    public byte[] ToBytes() => Encoding.UTF8.GetBytes($"{Format}\n{Version}\n{Processor}\n{Study}\n{Part}\n");

    /// <summary>Why a run with the wanted header cannot use this journal, as a clause; null if it can.</summary>
    public string? Obstacle(JournalHeader wanted) => this switch
    {
        _ when Format != wanted.Format => $"has the format \"{Format}\", but this release reads \"{wanted.Format}\"",
        _ when Study != wanted.Study => "is from another study",
        _ when IsOfThisRelease && Processor != wanted.Processor =>
            $"was written under {Processor}, whose last digits differ from those of {wanted.Processor}",
        _ when Part != wanted.Part => $"holds the part {Part}, not {wanted.Part}",
        _ => null,
    };
}
