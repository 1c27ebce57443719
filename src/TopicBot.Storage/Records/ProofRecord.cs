using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.State;

namespace TopicBot.Storage.Records;

internal sealed record ProofRecord(
    int BasisVersion, string Basis, bool IsOptimal, double? Gap, bool WasShaped, IReadOnlyList<PlaceRecord>? Kept)
{
    public static ProofRecord From(SolveProof proof)
    {
        var kept = proof.Kept is null ? null : PlaceRecord.From(proof.Kept);
        return new(proof.Basis.Version, proof.Basis.Hash, proof.IsOptimal, proof.Gap, proof.WasShaped, kept);
    }

    public SolveProof ToProof()
    {
        var kept = Kept is null ? null : new Allocation(PlaceRecord.ToPlaces(Kept));
        return new(new(BasisVersion, Basis), IsOptimal, Gap, WasShaped, kept);
    }
}
