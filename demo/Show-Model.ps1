<#
.SYNOPSIS
Shows the exact models at work on synthetic data, and saves their predictions and a picture of a tree.
.DESCRIPTION
A sequence is drawn from a known tree of contexts, which a VLMC and a Bayesian context tree then have to find again.
A BPHO model and a hidden Markov model follow, each on data of its own kind.
.EXAMPLE
./demo/Show-Model.ps1 -Destination .
#>
param([Parameter(Mandatory)] [string] $Destination, [long] $Seed = 1)
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../SequenceModels.psd1"

function Format-Step([string] $Title, [object[]] $Result) {
    "`n$Title"
    ($Result | Out-String -Width 120).Trim("`r", "`n")
}

# After each context, the chances of a and of b.
$truth = @{ b = 0.8, 0.2; aa = 0.1, 0.9; ba = 0.6, 0.4 }
$symbols = Invoke-BctSimulation $truth -Length 5000 -Seed $Seed -Raw
'5,000 symbols were drawn with a chance of a that is 0.8 after b, 0.1 after aa, and 0.6 after ba.'

$vlmc = Optimize-Vlmc $symbols
Format-Step 'The variable length Markov chain that BIC chooses (Optimize-Vlmc):' ($vlmc | Format-CtxTree)
Format-Step 'The three most probable of all trees up to depth 10 (New-Bct, Get-BctTree):' (
    New-Bct $symbols -Depth 10 | Get-BctTree -Top 3 | Format-Table Rank, Posterior, LeafCount, Depth
)

$predictions = Get-BctPrediction $symbols -Depth 10 -TrainSize 4000
Format-Step 'The last 1,000 symbols, each predicted from all before it (Get-BctPrediction):' (
    $predictions | Measure-Prediction
)

$cases = New-HmmData 600 -Seed $Seed
Format-Step 'BPHO, trained on 400 cases and tested on 200 (New-HmmData, Invoke-CompTrainPred):' (
    Invoke-CompTrainPred -Train $cases[0..399] -Test $cases[400..599] -Order 4 -Seed $Seed | Measure-Prediction
)

$emission = New-HmmEmission -Mean 0, 3 -Variance 1, 1
$readings = New-HmmSpec -Initial 0.5, 0.5 -Transition (0.95, 0.05), (0.1, 0.9) -Emission $emission |
    Invoke-HmmSimulation -Length 2000 -Seed $Seed
Format-Step 'A hidden Markov model of readings whose two states have the means 0 and 3 (New-Hmm):' (
    New-Hmm $readings -StateCount 2 -Seed $Seed
)

$table, $picture = 'predictions.csv', 'tree.svg' | ForEach-Object { Join-Path $Destination $_ }
$predictions | Export-Csv -LiteralPath $table
$vlmc | Export-SequencePlot -LiteralPath $picture
"`nWrote $table"
"Wrote $picture"
