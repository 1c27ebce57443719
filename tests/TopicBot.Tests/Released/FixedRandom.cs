namespace TopicBot.Tests.Released;

/// <summary>A linear congruential generator, since <see cref="Random"/> may change between versions of .NET.</summary>
internal sealed class FixedRandom(int seed)
{
    private ulong state = (ulong)seed;

    public int Next(int bound)
    {
        state = unchecked(state * 6364136223846793005 + 1442695040888963407);
        return (int)((state >> 33) % (ulong)bound);
    }
}
