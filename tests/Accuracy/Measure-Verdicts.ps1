# What is unusual, in sessions of event names.
param()
. "$PSScriptRoot/Detection.ps1"

function Test-Labelled([string] $Path, [hashtable] $Against) {
    $rows = Import-Csv -LiteralPath $Path
    foreach ($verdict in $rows | ConvertTo-Sequence -Property Events -Split ' ' -AsText | Test-Sequence @Against) {
        $row = $rows[$verdict.SequenceId - 1]
        [pscustomobject]@{ Verdict = $verdict; Label = [int]$row.Label; Weight = [double]$row.Count }
    }
}

foreach ($log in Find-Data 'sessions/*') {
    $baseline = Import-Sequence -LiteralPath "$log/train.txt" -Format Token -AsText | New-SequenceBaseline
    $tested = Test-Labelled "$log/test.csv" @{ Baseline = $baseline }
    New-Figure $log.Name 'F1' (Get-F1 $tested)
    New-Figure $log.Name 'False alarms' (Get-FalseAlarmRate $tested)
    New-Figure $log.Name 'Best F1' (Get-BestF1 $tested)
    New-Figure $log.Name 'Best F1 with no baseline' (Get-BestF1 (Test-Labelled "$log/mixed.csv" @{}))
}
