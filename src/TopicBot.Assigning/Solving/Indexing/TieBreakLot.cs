using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace TopicBot.Assigning.Solving.Indexing;

/// <summary>
/// Gives every pairing of a student and a topic a number that depends only on the seed and their names. Among equally good
/// assignments the least total wins, which singles one out whatever method finds it.
/// </summary>
/// <remarks>Announced seeds must give the same results for ever, so nothing here may change.</remarks>
internal sealed class TieBreakLot(string seed)
{
    private const int Bits = 24;

    public ulong Ticket(string kind, string name) =>
        BinaryPrimitives.ReadUInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes($"{seed}\n{kind}\n{name}")));

    /// <summary>
    /// Mixes two tickets with the finaliser of SplitMix64, since a hash for each pair would cost more than the solve.
    /// </summary>
    public static int Draw(ulong one, ulong other)
    {
        var mixed = one ^ other;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return (int)(mixed >> (64 - Bits));
    }
}
