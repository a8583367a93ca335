using SequenceModels.Bct;
using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Ngram;
using SequenceModels.Vlmc;

namespace SequenceModels.Tests;

public class SessionTests
{
    private static readonly Corpus Data = Samples.Random(seed: 8, alphabetSize: 3, length: 12, sequences: 300);

    [Fact]
    public void The_vlmc_kernel_gives_the_rows_of_the_scorer()
    {
        var work = new Work();
        Corpus corpus = Samples.Random(seed: 2, alphabetSize: 3, length: 15, sequences: 80, gaps: 0.05);
        VlmcModel model = VlmcFitter.Fit(corpus, new VlmcOptions(Cutoff: 1, IsSession: true), work);
        VlmcPredictions kernel = VlmcPredictions.Predict(model, corpus, includeNext: false, work);
        PredictionBatch stepped = new PredictionWalk(model, null, 0, learns: false, work).AtOnce(
            corpus.ToSequences(),
            work
        );
        Assert.True(model.Depth > 2);
        Assert.Equal(corpus.SymbolCount + corpus.SequenceCount, model.Nodes.TotalOf(0));
        Assert.Equal(kernel.Ranges, stepped.Ranges);
        Assert.Equal(kernel.Actual, stepped.Actual);
        Assert.Equal(kernel.ToMatrix(work), stepped.ToMatrix(work));
    }

    [Fact]
    public void A_bct_learner_gives_the_evidence_of_the_sessions_that_it_adds()
    {
        var work = new Work();
        Sequence[] more = Samples.Random(seed: 9, alphabetSize: 3, length: 8, sequences: 20).ToSequences();
        BctModel model = BctFitter.FitSessions(Data, 4, 0.5, work);
        PredictionBatch rows = new PredictionWalk(model, null, 0, learns: true, work).AtOnce(more, work);
        double added = Enumerable.Range(0, rows.Count).Sum(row => Math.Log(rows.ProbabilityOfActual(row)));
        Assert.Equal(BctFitter.Update(model, more, false, work).LogEvidence - model.LogEvidence, added, 1e-8);
    }

    // The n-gram model has too many states to factor, and so is solved by sweeps.
    [Theory]
    [InlineData("Vlmc")]
    [InlineData("Bct")]
    [InlineData("Ngram")]
    public void Exact_outcomes_and_shares_are_those_of_many_simulated_sessions(string family)
    {
        const int Count = 20_000;
        var work = new Work();
        ISequenceModel model = family switch
        {
            "Vlmc" => VlmcFitter.Fit(Data, new VlmcOptions(IsSession: true), work),
            "Bct" => BctFitter.FitSessions(Data, 3, 0.5, work),
            _ => NgramFitter.Fit(Data, 16, true, work),
        };
        var simulator = new StepSimulator(model, null, work);
        ushort[][] sessions =
        [
            .. Enumerable.Range(0, Count).Select(i => simulator.Simulate(null, 1, i, work).Coded.Codes),
        ];

        var request = new OutcomeRequest(null, Samples.Text("2"), Samples.Text("1"), 1, 1);
        SessionOutcome outcome = Assert.Single(OutcomeSolver.Solve(model, request, work));
        Assert.True(outcome.IsExact);
        Assert.Equal(
            sessions.Count(codes => Array.Find(codes, code => code > 0) == 2) / (double)Count,
            outcome.Probability,
            0.015
        );
        Assert.Equal(sessions.Average(codes => codes.Length), outcome.RemainingSteps, 0.2);

        // One step in a session's length plus 1 is its end.
        LongRunShares shares = LongRunSolver.Solve(model, null, 1, 1, work);
        Assert.True(shares.IsExact);
        Assert.Equal(1 / (outcome.RemainingSteps + 1), shares.Values[^1], 1e-9);
    }
}
