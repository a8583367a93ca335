# The workloads, in the order of the report. Peers/ holds the same work for each peer, under the same names.
using namespace SequenceModels.Benchmarks

class Workload {
    [string] $Name
    # An input of Inputs.ps1, and how much of it.
    [string] $Data
    [int] $Length
    # Not timed. It finds the input in $x, its file in $Path and its length in $n.
    [scriptblock] $Setup = {}
    [scriptblock] $Call
    # Named numbers from $result, of which each peer gives some or all. Whole numbers must be equal.
    [scriptblock] $Answer
    # Relative above 1.
    [double] $Tolerance = 1e-6
    # Wider tolerances by peer, for one that computes something slightly different.
    [hashtable] $Leeway = @{}
    [string[]] $Peers = @()
    # How many times faster than the fastest peer; from a file, than the first peer.
    [double] $Target
    # For a workload without peers: what it is timed beside, and at most how many times as long it may take.
    [string] $BaselineName
    [scriptblock] $Baseline
    [double] $BaselineLimit
    [double] $MemoryLimit
    # Too large to repeat.
    [bool] $Once
    # Reads $Path itself, and is timed as the first call of a fresh shell. It has no $x.
    [bool] $FromFile
}

function New-NormalHmm([int] $States, [double] $Stay = 0.9, [hashtable] $More = @{}) {
    $all = 0..($States - 1)
    $transition = foreach ($from in $all) {
        , [double[]]$all.ForEach({ $_ -eq $from ? $Stay : (1 - $Stay) / ($States - 1) })
    }
    $emission = New-HmmEmission -Mean $all.ForEach({ 2 * $_ }) -Variance (@(1) * $States)
    New-HmmSpec -Initial (@(1 / $States) * $States) -Transition $transition -Emission $emission @More
}

$treeSize = { @{ depth = $result.Depth; contexts = $result.ContextCount } }
$squares = { @{ squares = [Bulk]::SumOfSquares($result.Probabilities) } }
$fitted = {
    $mean = $result.Emission.Mean
    @{
        iterations = $result.Iterations
        firstMean = $mean[0]
        lastMean = $mean[-1]
        firstVariance = $result.Emission.Variance[0]
    }
}
$dna = @{ Data = 'dna'; Length = 1e6 }
$fit = @{ Setup = { $model = New-Vlmc $x -Cutoff 10 -Convention Vlmc } }
$plain = $dna + @{ Answer = $treeSize; BaselineName = 'the fit of a Sequence'; Baseline = { New-Vlmc $x -Cutoff 10 } }
$events = @{ Data = 'events'; Length = 1e6; FromFile = $true; Peers = 'Import-Csv', 'Import-Csv-streamed' }

[Workload[]]@(
    $events + @{
        Name = 'main-job'; Target = 2
        Call = {
            Import-Sequence -LiteralPath $Path -Column Action -GroupBy User -SortBy Time |
                Test-Sequence | Export-Csv -LiteralPath "$Path.verdicts"
        }
        Answer = {
            $lengths = Import-Csv -LiteralPath "$Path.verdicts" | Measure-Object Length -Sum
            @{ rows = $lengths.Sum; sessions = $lengths.Count }
        }
    }
    $events + @{
        Name = 'compare'; Target = 1
        Call = {
            $sessions = Import-Sequence -LiteralPath $Path -Column Action -GroupBy User -SortBy Time
            @{ Sessions = $sessions; Ranking = Compare-SequenceModel $sessions -Seed 1 }
        }
        Answer = {
            $lengths = $result.Sessions | Measure-Object Length -Sum
            @{ rows = $lengths.Sum; sessions = $lengths.Count; logLoss = $result.Ranking[0].LogLoss }
        }
    }
    @{
        # The two find templates by different rules. 'sameEvent' is the chance that two lines have the same one.
        Name = 'log-import'; Data = 'ssh'; Length = 2e5; FromFile = $true; Peers = 'Drain3'; Target = 10
        Tolerance = 0.03
        Call = { Import-Sequence -LiteralPath $Path -GroupBy Pid }
        Answer = {
            $counts = [Bulk]::CountTexts($result.ForEach({ , $_.Symbols }))
            @{ lines = [Bulk]::Sum($counts); sessions = $result.Count; sameEvent = [Bulk]::ChanceOfSame($counts) }
        }
    }
    @{
        # The two smooth differently, so their losses are only close.
        Name = 'ngram'; Data = 'clicks'; Length = 15000; FromFile = $true; Peers = 'KenLM'; Target = 2
        Tolerance = 0.1
        Call = {
            $visits = Import-Sequence -LiteralPath $Path -Format Token -AsText
            $split = [int][math]::Floor($visits.Count * 2 / 3)
            $model = New-Ngram $visits[0..($split - 1)] -Depth 5 -Session -Alphabet $visits[0].Alphabet
            Measure-SequenceModel $model -Sequence $visits[$split..($visits.Count - 1)] -Initial Extended
        }
        Answer = { @{ scored = $result.Count; bits = $result.LogLoss / [math]::Log(2) } }
    }
    @{
        Name = 'change'; Data = 'levels'; Length = 1e6; FromFile = $true; Peers = 'changepoint'; Target = 1
        Tolerance = 1e-5
        Call = { Import-Sequence -LiteralPath $Path | Find-SequenceChangePoint }
        Answer = {
            $positions = $result | Measure-Object Position -Average
            @{ changes = $positions.Count; meanPosition = $positions.Average }
        }
    }

    $dna + @{
        Name = 'vlmc-fit'; Peers = 'VLMC', 'mixvlmc'; Target = 60
        Call = { New-Vlmc $x -Cutoff 10 -Convention Vlmc }
        Answer = { (& $treeSize) + @{ logLikelihood = (Measure-SequenceModel $result).LogLikelihood } }
    }
    $dna + $fit + @{
        Name = 'vlmc-predict'; Peers = 'VLMC'; Target = 2; Answer = $squares
        Call = { Get-VlmcPrediction $model -Raw }
    }
    $dna + $fit + @{
        Name = 'vlmc-simulate'; Peers = 'VLMC'; Target = 8; Tolerance = 0.003
        Call = { Invoke-VlmcSimulation $model -Length (10 * $n) -Seed 1 -Raw }
        Answer = {
            $text = "$result"
            @{ length = $result.Length; a = [Bulk]::Share($text, 'A'); cg = [Bulk]::Share($text, 'CG') }
        }
    }
    @{
        Name = 'vlmc-tune'; Data = 'lambda'; Length = 48502; Peers = 'mixvlmc'; Target = 1000; Answer = $treeSize
        Call = { Optimize-Vlmc $x -Criterion BIC }
    }
    @{
        Name = 'covlmc-fit'; Data = 'power'; Length = 11952; Peers = 'mixvlmc'; Target = 40; Tolerance = 1e-5
        Setup = {
            $high = ConvertTo-Sequence -InputObject ([int[]]$x.high)
            $covariate = @{ voltage = [double[]]$x.voltage }
        }
        Call = { New-Covlmc $high -Covariate $covariate -MinSize 10 -MaxDepth 10 }
        Answer = {
            (& $treeSize) + @{
                covariateDepth = $result.CovariateDepth
                logLikelihood = (Measure-SequenceModel $result).LogLikelihood
            }
        }
    }
    $dna + @{
        Name = 'bct-map'; Peers = 'BCT'; Target = 40; Tolerance = 1e-5
        Call = { Get-BctTree (New-Bct $x -Depth 10) }
        Answer = { @{ leaves = $result.LeafCount; logPosterior = $result.LogPosterior } }
    }
    @{
        Name = 'bct-top5'; Data = 'lambda'; Length = 48502; Peers = 'BCT'; Target = 400
        Call = { Get-BctTree (New-Bct $x -Depth 10) -Top 5 }
        Answer = { @{ first = $result[0].LogPosterior; fifth = $result[4].LogPosterior } }
    }
    $dna + @{
        Name = 'bct-logloss'; Peers = 'BCT'; Target = 40
        Call = { Get-BctLogLoss $x -Depth 10 -TrainSize ($n -shr 1) -Raw }
        Answer = { @{ count = $result.Loss.Count; last = $result.Loss[-1] } }
    }
    @{
        Name = 'bct-predict'; Data = 'sp500'; Length = 23160; Peers = 'BCT'; Target = 2000; Answer = $squares
        Call = { Get-BctPrediction $x -Depth 10 -TrainSize ($n - 50) -Raw }
    }
    @{
        Name = 'bct-changepoint'; Data = 'sv40'; Length = 2000; Peers = 'BCT'; Target = 1000
        Call = { Find-BctChangePoint $x -Depth 5 -Count 1 -All -Raw }
        Answer = {
            $best = ($result.LogEvidence | Measure-Object -Maximum).Maximum
            @{ logEvidence = $best; position = $result.Position[[array]::IndexOf($result.LogEvidence, $best)] }
        }
    }
    foreach ($size in @{ States = 3; Targets = 5, 4, 8 }, @{ States = 16; Targets = 10, 7, 14 }) {
        $hmm = @{
            Data = "normal-$($size.States)"; Length = 1e6; Peers = 'hmmlearn', 'mhsmm'
            Setup = { $model = New-NormalHmm ($workload.Data -replace '\D') }
        }
        $hmm + @{
            Name = "hmm-viterbi-$($size.States)"; Target = $size.Targets[0]
            Call = { Get-HmmPrediction $model -Sequence $x -Raw }
            Answer = { @{ logLikelihood = $result.LogLikelihood; stateSum = [Bulk]::Sum($result.State) } }
        }
        $hmm + @{
            Name = "hmm-smooth-$($size.States)"; Target = $size.Targets[1]
            Call = { Get-HmmPrediction $model -Sequence $x -Method Smoothed -Raw }
            Answer = { (& $squares) + @{ logLikelihood = $result.LogLikelihood } }
        }
        $hmm + @{
            # mhsmm's variance divides as an unbiased estimator does.
            Name = "hmm-fit-$($size.States)"; Target = $size.Targets[2]; Leeway = @{ mhsmm = 1e-3 }; Answer = $fitted
            Call = { New-Hmm $x -Start $model -MaxIterations 5 -Tolerance 0 }
        }
    }
    @{
        # mhsmm does not scale a gamma sojourn's probabilities to sum to 1, so the two fits are only close.
        Name = 'hsmm-fit'; Data = 'normal-3'; Length = 1e5; Peers = 'mhsmm'; Target = 25; Leeway = @{ mhsmm = 0.02 }
        Answer = $fitted
        Setup = {
            $model = New-NormalHmm 3 -Stay 0 -More @{
                Sojourn = New-HmmSojourn -Shape 2, 2, 2 -Scale 5, 5, 5 -MaxDuration 200
            }
        }
        Call = { New-Hmm $x -Start $model -MaxIterations 5 -Tolerance 0 }
    }
    @{
        Name = 'bpho-train'; Data = 'dna'; Length = 5010; Peers = 'BPHO'; Target = 100; Tolerance = 0.02
        Setup = {
            $cases = ConvertTo-LagData $x -Length 10
            $split = [int][math]::Floor(0.8 * $cases.Count)
            $train, $test = $cases[0..($split - 1)], $cases[$split..($cases.Count - 1)]
        }
        Call = {
            Invoke-CompTrainPred -Train $train -Test $test -Order 10 -Iterations 40 -BetaIterations 2 `
                -SigmaIterations 2 -BurnIn 10 -SampleCount 30 -Seed 1 -Raw
        }
        Answer = { @{ groups = $result.Model.GroupCount; logLoss = ($result | Measure-Prediction).LogLoss } }
    }

    $dna + $fit + @{
        Name = 'pipeline'; BaselineName = 'as many empty rows'; BaselineLimit = 2
        Answer = { @{ rows = $result.Count } }
        Call = { Get-VlmcPrediction $model | Measure-Object }
        Baseline = { Get-EmptyRow $n | Measure-Object }
    }
    $plain + @{ Name = 'plain-string'; Setup = { $text = "$x" }; Call = { New-Vlmc $text -Cutoff 10 } }
    $plain + @{
        Name = 'plain-boxed'
        Setup = { $values = [object[]]"$x".ToCharArray() }
        Call = { New-Vlmc $values -Cutoff 10 }
    }
    $plain + @{
        Name = 'plain-piped'
        Setup = { $values = [string[]]"$x".ToCharArray() }
        Call = { $values | New-Vlmc -Cutoff 10 }
    }
    @{
        Name = 'plain-numbers'; Data = 'normal-3'; Length = 1e6; BaselineName = 'the path of a Sequence'
        Setup = { $model = New-NormalHmm 3; $values = [object[]][Bulk]::ReadNumbers($Path) }
        Call = { Get-HmmPrediction $model -Sequence $values -Raw }
        Baseline = { Get-HmmPrediction $model -Sequence $x -Raw }
        Answer = { @{ logLikelihood = $result.LogLikelihood } }
    }
    @{
        Name = 'plain-csv'; Data = 'readings'; Length = 1e5; BaselineName = 'Import-Csv alone'
        Call = { Import-Csv -LiteralPath $Path | ConvertTo-Sequence -Property high | New-Vlmc -Cutoff 10 }
        Baseline = { Import-Csv -LiteralPath $Path | Measure-Object }
        Answer = {
            @{
                rows = $result -is [Microsoft.PowerShell.Commands.GenericMeasureInfo] ?
                    $result.Count : (Find-CtxNode $result '').Count
            }
        }
    }
    @{
        Name = 'vlmc-100m'
        Data = 'dna'
        Length = 1e8
        MemoryLimit = 3e9
        Once = $true
        Call = { New-Vlmc $x -Cutoff 10 }
        Answer = $treeSize
    }
)
